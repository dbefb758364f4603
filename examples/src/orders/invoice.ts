import { Approvable, Payable } from './mixins.js';
import { Order } from './order.js';

export class Invoice extends Payable(Approvable(Order)) {}
