import { EdgeInsets, runApp, SingleChildScrollView, SizedBox, Text, Wrap } from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import { AppBar, MaterialApp, Scaffold, ThemeData } from 'stillframe/material';
import { lessons } from './lessons.js';
import { LessonCard } from './parts.js';

const cards = new Wrap({ children: lessons.map((create) => new LessonCard({ create })) });
const home = new Scaffold({
  appBar: new AppBar({ title: new Text('What keys do') }),
  body: SizedBox.expand({ child: new SingleChildScrollView({ padding: EdgeInsets.all(12), child: cards }) }),
});

const app = await runApp(new MaterialApp({ title: 'What keys do', darkTheme: ThemeData.dark(), home }), {
  host: document.getElementById('app'),
});
attachDevtools(app);
