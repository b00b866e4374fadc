import './chat.ts';
import './room.ts';
import './world.ts';
