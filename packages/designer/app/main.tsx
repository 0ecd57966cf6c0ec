import { createRoot } from 'react-dom/client';
import { App } from './App.js';
import { takeToken } from './state/api.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/overlays.css';
import './styles/layout.css';
import './styles/trees.css';
import './styles/code.css';
import './styles/views.css';
import './styles/loops.css';
import './styles/output.css';
import './styles/expression.css';
import './styles/ruler.css';

takeToken();
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
