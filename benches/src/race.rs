//! Several parsers on the same documents: check that they agree, time them, score the first.

use anyhow::{ensure, Context, Result};

use crate::chart::Panel;
use crate::contestant::Contestant;
use crate::documents::{Document, Role};
use crate::report::{print_table, Bound, Report};
use crate::timing::{geometric_mean, medians};

pub struct Race {
    pub title: &'static str,
    /// ll1 first, then the peers.
    pub contestants: Vec<Contestant>,
    pub documents: Vec<Document>,
    /// Inputs that are only checked, not timed. Some must be bad.
    pub probes: Vec<String>,
    pub targets: Vec<Target>,
}

/// How many times as fast ll1 is to be as the best of `rivals`, chosen afresh for each document.
pub struct Target {
    pub rivals: &'static [&'static str],
    pub over: Over,
    pub factor: f64,
}

/// The documents that a target is about.
pub enum Over {
    /// The geometric mean over the scored documents.
    Mean,
    /// The worst of the files named on the command line, if there are any.
    EachFile,
}

/// The throughput of each contestant on one document, in MB/s.
type Row<'a> = (&'a Document, Vec<f64>);

impl Race {
    pub fn run(&self, rounds: usize, report: &mut Report) -> Result<()> {
        self.check().with_context(|| format!("{}: nothing was timed", self.title))?;
        let rows = self.documents.iter().map(|document| self.time(document, rounds));
        let rows = rows.collect::<Result<Vec<Row>>>()?;
        let means: Vec<f64> = (0..self.contestants.len())
            .map(|index| geometric_mean(scored(&rows).map(|(_, speeds)| speeds[index])))
            .collect();

        self.print(&rows, &means);
        for target in &self.targets {
            self.score(target, &rows, report);
        }
        if self.contestants.len() > 1 {
            report
                .panels
                .push(Panel { title: self.title, bars: self.names().zip(means).collect() });
        }
        Ok(())
    }

    /// Parses each scored document `times` times with one contestant.
    pub fn profile(&self, name: &str, times: u32) -> Result<()> {
        let contestant = self.contestants.iter().find(|contestant| contestant.name == name);
        let known = || self.names().collect::<Vec<_>>().join(", ");
        let contestant = contestant.with_context(|| format!("no {name} among {}", known()))?;
        for document in self.documents.iter().filter(|document| document.role != Role::Shown) {
            let accepted = (0..times).all(|_| (contestant.parse)(&document.text));
            ensure!(accepted, "{name} rejects {}", document.name);
        }
        Ok(())
    }

    fn names(&self) -> impl Iterator<Item = &'static str> + '_ {
        self.contestants.iter().map(|contestant| contestant.name)
    }

    fn check(&self) -> Result<()> {
        for document in &self.documents {
            let accepted = self.agree(&document.text).with_context(|| document.name.clone())?;
            ensure!(accepted, "every parser rejects {}", document.name);
        }
        let mut rejected = 0;
        for probe in &self.probes {
            rejected += usize::from(!self.agree(probe).with_context(|| format!("{probe:?}"))?);
        }
        ensure!(rejected > 0, "no bad input was rejected");
        Ok(())
    }

    /// Whether all contestants accept the text; an error if their results differ.
    fn agree(&self, text: &str) -> Result<bool> {
        let ours = &self.contestants[0];
        let expected = (ours.outcome)(text)?;
        for peer in &self.contestants[1..] {
            let found = (peer.outcome)(text)?;
            let verdict =
                |outcome: &Option<String>| outcome.as_ref().map_or("rejects", |_| "accepts");
            ensure!(
                found == expected,
                "the results differ: {} {} the input, and {} {} it",
                ours.name,
                verdict(&expected),
                peer.name,
                verdict(&found),
            );
        }
        Ok(expected.is_some())
    }

    fn time<'a>(&self, document: &'a Document, rounds: usize) -> Result<Row<'a>> {
        let text = &document.text;
        let seconds = medians(&self.contestants, rounds, |parser| (parser.sample)(parser, text))?;
        Ok((document, seconds.iter().map(|seconds| text.len() as f64 / seconds / 1e6).collect()))
    }

    fn print(&self, rows: &[Row], means: &[f64]) {
        let line = |name: String, bytes: String, speeds: &[f64]| {
            [name, bytes]
                .into_iter()
                .chain(speeds.iter().map(|speed| format!("{speed:.0}")))
                .collect()
        };
        let mut lines: Vec<Vec<String>> = Vec::new();
        for (document, speeds) in rows {
            let note = if document.role == Role::Shown { " (not in the mean)" } else { "" };
            lines.push(line(
                format!("{}{note}", document.name),
                document.text.len().to_string(),
                speeds,
            ));
        }
        if rows.len() > 1 {
            lines.push(line("geometric mean".into(), String::new(), means));
        }
        let header: Vec<_> = ["Document", "Bytes"].into_iter().chain(self.names()).collect();
        print_table(&format!("{}, MB/s", self.title), &header, &lines);
    }

    fn score(&self, target: &Target, rows: &[Row], report: &mut Report) {
        let lead = |(_, speeds): &Row| {
            let rivals = self.names().zip(speeds).filter(|(name, _)| target.rivals.contains(name));
            speeds[0] / rivals.map(|(_, speed)| *speed).reduce(f64::max).expect("a rival runs")
        };
        let files = rows.iter().filter(|(document, _)| document.role == Role::File);
        let (ratio, scope) = match target.over {
            Over::Mean => (Some(geometric_mean(scored(rows).map(lead))), ""),
            Over::EachFile => (files.map(lead).reduce(f64::min), ", on the worst file"),
        };
        let rivals = match target.rivals {
            [only] => only,
            _ => "the best library",
        };
        if let Some(ratio) = ratio {
            let figure = format!("{}: speed against {rivals}{scope}", self.title);
            report.score(figure, ratio, Bound::AtLeast(target.factor));
        }
    }
}

fn scored<'a>(rows: &'a [Row<'a>]) -> impl Iterator<Item = &'a Row<'a>> {
    rows.iter().filter(|(document, _)| document.role != Role::Shown)
}
