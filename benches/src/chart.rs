//! The throughputs as an SVG bar chart: one panel a race, each on its own scale from zero.

/// One race: its contestants with their mean MB/s, ll1 first.
pub struct Panel {
    pub title: &'static str,
    pub bars: Vec<(&'static str, f64)>,
}

const COLUMNS: usize = 2;
const PANEL_WIDTH: usize = 420;
const LABEL_WIDTH: usize = 100;
const LONGEST_BAR: f64 = 260.0;
const LINE: usize = 22;

pub fn draw(panels: &[Panel]) -> String {
    let mut body = String::new();
    let mut top = LINE / 2;
    for row in panels.chunks(COLUMNS) {
        for (column, panel) in row.iter().enumerate() {
            let left = column * PANEL_WIDTH;
            body += &format!("<g transform='translate({left} {top})'>\n{}</g>\n", panel.draw());
        }
        top += LINE * (row.iter().map(|panel| panel.bars.len()).max().unwrap_or(0) + 2);
    }
    let width = COLUMNS * PANEL_WIDTH;
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{top}' \
         viewBox='0 0 {width} {top}' font-family='sans-serif' font-size='13' fill='#1f2328'>\n\
         <title>Parsing speed in MB/s; longer is faster</title>\n\
         <rect width='{width}' height='{top}' rx='6' fill='#fff'/>\n{body}</svg>\n"
    )
}

impl Panel {
    fn draw(&self) -> String {
        let mut bars = self.bars.clone();
        bars.sort_by(|a, b| b.1.total_cmp(&a.1));
        let mut svg =
            format!("<text x='16' y='16' font-weight='bold'>{}, MB/s</text>\n", self.title);
        for (index, &(name, speed)) in bars.iter().enumerate() {
            let colour = if name == self.bars[0].0 { "#0969da" } else { "#afb8c1" };
            let length = (speed / bars[0].1 * LONGEST_BAR).ceil() as usize;
            let top = (index + 1) * LINE + 4;
            let (baseline, label, figure) = (top + 13, LABEL_WIDTH - 8, LABEL_WIDTH + length + 6);
            svg += &format!(
                "<text x='{label}' y='{baseline}' text-anchor='end'>{name}</text>\
                 <rect x='{LABEL_WIDTH}' y='{top}' width='{length}' height='16' fill='{colour}'/>\
                 <text x='{figure}' y='{baseline}'>{speed:.0}</text>\n"
            );
        }
        svg
    }
}
