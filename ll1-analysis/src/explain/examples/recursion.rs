//! The readings of left recursion, of operators with no precedence, and of empty loops.

use super::sentence::Sentence;
use super::{Evidence, Examples};
use crate::check::{stands_for, unmarked_infixes};
use crate::cycles::{Cycle, LeftCall};
use crate::explain::{Example, Place, Reading, Way};
use crate::flow::{ChoiceId, Construct, Position, Symbol};
use crate::model::{Location, Written};

impl Examples<'_> {
    /// Once round the cycle, and straight out of it.
    pub(super) fn left_recursion(&self, cycle: &Cycle) -> Option<Evidence> {
        let trip = cycle.round_trip(cycle.culprit(self.grammar));
        let exit = |call: &LeftCall| {
            let shortest = self.shortest.arm(ChoiceId::body(call.caller));
            shortest.filter(|start| start.arm != call.alternative)
        };
        let call = trip.iter().find(|call| exit(call).is_some()).unwrap_or(&trip[0]);
        let body = ChoiceId::body(call.caller);
        let (context, leads) = (self.contexts.of(body)?, self.leads(Symbol::Choice(body)));
        let reading = |start: Position, leads| {
            let example = self.open(&context).and_then(|mut sentence| {
                sentence.add(start, leads)?;
                self.finish(sentence)
            });
            let way = Way::of(self.shortest.flow, body, start.arm);
            Reading { way, at: self.shortest.flow.arm(start).at, example, route: None }
        };
        let round = Position::start(body, call.alternative);
        // A cycle through a peek isn't part of any derivation.
        let leads = Some(&*leads).filter(|leads| self.shortest.lead(round, leads).is_some());
        let mut readings = vec![reading(round, leads)];
        readings.extend(exit(call).map(|start| reading(start, None)));
        Some(Evidence { readings, ambiguity: None })
    }

    pub(super) fn infix(&self, cycle: &Cycle) -> Option<Evidence> {
        let infixes = unmarked_infixes(self.grammar, cycle);
        infixes.into_iter().find_map(|infix| self.groupings(infix, infix))
    }

    /// The operator `first` and then `second`, which could apply to all of it or to its last operand.
    pub(super) fn groupings(&self, first: Written, second: Written) -> Option<Evidence> {
        let (cycle, written) =
            (self.checked.cycles.of(second.0)?, self.grammar.alternative(second)?);
        let operand = cycle.left_operand(written)?;
        if [first, second].iter().any(|each| !stands_for(self.grammar, cycle, operand, each.0)) {
            return None;
        }
        let context = self.contexts.of(ChoiceId::body(operand))?;
        let mut sentence = self.open(&context)?;
        for at in self.ending_in(self.start_of(first)?, ChoiceId::body(operand))? {
            sentence.add_some(Position { index: 0, ..at }, at.index)?;
        }
        sentence.add(self.shortest.arm(ChoiceId::body(operand))?, None)?;
        sentence.put_dot();
        sentence.add(self.start_of(second)?.next(), None)?;
        let ways = vec![Way::GroupLeft(first, second), Way::GroupRight(first, second)];
        Some(ambiguous(ways, written.at, self.finish(sentence)?))
    }

    fn start_of(&self, written: Written) -> Option<Position> {
        let flow = self.shortest.flow;
        flow.starts(ChoiceId::body(written.0)).find(|&at| flow.arm(at).alternatives == [written])
    }

    /// The last symbols of nested arms, outermost first, that lead to `operand`.
    fn ending_in(&self, start: Position, operand: ChoiceId) -> Option<Vec<Position>> {
        let flow = self.shortest.flow;
        let last = flow.onward(start).next_back()?;
        let id = flow.rest(last)[0].choice()?;
        let inner = match flow.choice(id).construct {
            _ if id == operand => Vec::new(),
            Construct::Group | Construct::Optional => {
                flow.starts(id).find_map(|start| self.ending_in(start, operand))?
            }
            _ => return None,
        };
        Some([vec![last], inner].concat())
    }

    /// One more round on no input, or none.
    pub(super) fn empty_loop(&self, id: ChoiceId) -> Option<Evidence> {
        let flow = self.shortest.flow;
        let place = Place::of(flow, id);
        let is_empty = |&start: &Position| self.checked.sets.are_nullable(flow.rest(start));
        let again = match place.construct {
            Construct::Growth(_) => Way::of(flow, id, flow.starts(id).find(is_empty)?.arm),
            _ => Way::Enter(Place { construct: Construct::List, ..place }),
        };
        let context = self.contexts.of(id)?;
        let mut sentence = self.open(&context)?;
        sentence.add(self.shortest.arm(id)?, None)?;
        Some(ambiguous(vec![again, Way::Leave(place)], flow.choice(id).at, self.finish(sentence)?))
    }

    fn finish(&self, mut sentence: Sentence) -> Option<Example> {
        sentence.close(None)?;
        Some(self.spell(&sentence, None))
    }
}

fn ambiguous(ways: Vec<Way>, at: Location, example: Example) -> Evidence {
    let reading = |way| Reading { way, at, example: Some(example.clone()), route: None };
    Evidence { readings: ways.into_iter().map(reading).collect(), ambiguity: Some(example) }
}
