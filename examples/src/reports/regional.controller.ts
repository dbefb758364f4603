import { Controller, Get } from '@nestjs/common';
import { ReportsController } from './reports.controller.js';

@Controller('reports/north')
export class RegionalController extends ReportsController {
  @Get('revenue')
  override revenue(): Record<string, number> {
    return { north: super.revenue().north };
  }
}
