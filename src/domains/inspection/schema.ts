import './accessible.ts';
import './check.ts';
import './node.ts';
