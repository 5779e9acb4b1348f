import {
  Alignment,
  BorderRadius,
  BouncingScrollPhysics,
  BoxDecoration,
  type BuildContext,
  Container,
  CustomScrollView,
  EdgeInsets,
  GridView,
  ListView,
  PageController,
  PageView,
  ScrollBehavior,
  Scrollbar,
  ScrollConfiguration,
  SizedBox,
  SliverList,
  SliverPersistentHeader,
  SliverPersistentHeaderDelegate,
  Text,
  TextStyle,
  type Widget,
} from 'stillframe';
import type { Sample, Section } from './section.js';

const BLUE = '#3366cc';
const PALE = '#e8eefb';

function tile(label: string, { filled = false, height = 32 } = {}): Widget {
  return new Container({
    height,
    margin: EdgeInsets.all(2),
    alignment: Alignment.center,
    decoration: new BoxDecoration({ color: filled ? BLUE : PALE, borderRadius: BorderRadius.circular(8) }),
    child: new Text(label, { style: new TextStyle({ color: filled ? '#fff' : '#1d2b4a', fontFamily: 'Roboto' }) }),
  });
}

const row = (_: BuildContext, index: number): Widget => tile(`Row ${index + 1}`);

class Heading extends SliverPersistentHeaderDelegate {
  readonly minExtent = 32;
  readonly maxExtent = 64;

  build(): Widget {
    return tile('Heading', { filled: true, height: this.maxExtent });
  }

  shouldRebuild(): boolean {
    return false;
  }
}

/** A sample that the mouse can drag too. */
function sample(title: string, build: () => Widget): Sample {
  const behavior = new ScrollBehavior().copyWith({ dragDevices: ['touch', 'stylus', 'mouse'] });
  return {
    title,
    build: () =>
      new SizedBox({ width: 220, height: 140, child: new ScrollConfiguration({ behavior, child: build() }) }),
  };
}

function withHeader(props: { pinned?: boolean; floating?: boolean }): Widget {
  return new CustomScrollView({
    slivers: [
      new SliverPersistentHeader({ ...props, delegate: new Heading() }),
      SliverList.builder({ itemCount: 40, itemBuilder: row }),
    ],
  });
}

export const scrollingSection: Section = {
  title: 'Scrolling',
  samples: [
    sample(
      'ListView, Scrollbar',
      () =>
        new Scrollbar({
          thumbVisibility: true,
          child: ListView.builder({ padding: EdgeInsets.only({ right: 10 }), itemCount: 40, itemBuilder: row }),
        }),
    ),
    sample('reverse, BouncingScrollPhysics', () =>
      ListView.builder({ reverse: true, physics: new BouncingScrollPhysics(), itemCount: 12, itemBuilder: row }),
    ),
    sample('GridView', () =>
      GridView.count({
        crossAxisCount: 4,
        children: Array.from({ length: 40 }, (_, i) => tile(`${i + 1}`, { filled: i % 5 === 0 })),
      }),
    ),
    sample('PageView', () =>
      PageView.builder({
        controller: new PageController({ initialPage: 1, viewportFraction: 0.7 }),
        itemCount: 5,
        itemBuilder: (_, i) => tile(`Page ${i + 1}`, { filled: i % 2 === 1 }),
      }),
    ),
    sample('A pinned header', () => withHeader({ pinned: true })),
    sample('A floating header', () => withHeader({ floating: true })),
  ],
};
