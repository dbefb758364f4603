import { Controller, Get, UseGuards } from '@nestjs/common';
import { AdminGuard } from './admin.guard.js';

@Controller('reports')
export class ReportsController {
  @Get('revenue')
  @UseGuards(AdminGuard)
  revenue(): Record<string, number> {
    return { north: 120_000, south: 95_000 };
  }
}
