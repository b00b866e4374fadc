import './department.ts';
import './menu.ts';
import './module-record.ts';
import './seat.ts';
