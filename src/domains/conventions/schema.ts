import './department.ts';
import './diagnose.ts';
import './menu.ts';
import './module-record.ts';
import './seat.ts';
