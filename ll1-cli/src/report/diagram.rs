//! A rule as a railroad diagram in SVG. Each rule and named token in it links to its definition.

use super::{rule_anchor, token_anchor};
use ll1_analysis::model::{Alternative, Grammar, Item, ItemKind, Rule, Separator, Symbol};
use railroad::{
    Choice, Comment, Diagram, Empty, Link, Node, NonTerminal, Optional, Repeat, Sequence,
    SimpleEnd, SimpleStart, Terminal,
};

type Track = Box<dyn Node>;

pub fn of(grammar: &Grammar, rule: &Rule) -> String {
    let body = Drawer(grammar).alternatives(&rule.alternatives);
    let track = Sequence::<Track>::new(vec![Box::new(SimpleStart), body, Box::new(SimpleEnd)]);
    // The page gives the diagram its natural size, where the library would stretch it.
    let diagram = Diagram::new(track);
    format!(r#"<div style="width:{}px">{diagram}</div>"#, diagram.width())
}

#[derive(Clone, Copy)]
struct Drawer<'g>(&'g Grammar);

impl Drawer<'_> {
    fn alternatives(self, alternatives: &[Alternative]) -> Track {
        match alternatives {
            [only] => self.alternative(only),
            _ => Box::new(Choice::new(
                alternatives.iter().map(|each| self.alternative(each)).collect(),
            )),
        }
    }

    fn alternative(self, alternative: &Alternative) -> Track {
        let guards = alternative.guards.iter().map(|guard| self.0.printer().guard(guard));
        let guards = guards.map(|text| Box::new(Comment::new(text)) as Track);
        let tracks: Vec<_> =
            guards.chain(alternative.matching().map(|item| self.item(item))).collect();
        match tracks.is_empty() {
            true => Box::new(Empty),
            false => Box::new(Sequence::new(tracks)),
        }
    }

    fn item(self, item: &Item) -> Track {
        match &item.kind {
            ItemKind::Symbol(symbol) => self.symbol(symbol),
            ItemKind::Empty | ItemKind::Action(_) => Box::new(Empty),
            ItemKind::Group(alternatives) => self.alternatives(alternatives),
            ItemKind::Optional(inner) => Box::new(Optional::new(self.item(inner))),
            ItemKind::Repeat { element, at_least_one: true, separator } => {
                self.list(element, separator.as_ref())
            }
            ItemKind::Repeat { element, separator, .. } => {
                Box::new(Optional::new(self.list(element, separator.as_ref())))
            }
        }
    }

    fn list(self, element: &Item, separator: Option<&Separator>) -> Track {
        let Some(Separator { item, trailing }) = separator else {
            return Box::new(Repeat::new(self.item(element), Empty));
        };
        let list = Box::new(Repeat::new(self.item(element), self.item(item)));
        match trailing {
            true => Box::new(Sequence::<Track>::new(vec![
                list,
                Box::new(Optional::new(self.item(item))),
            ])),
            false => list,
        }
    }

    fn symbol(self, symbol: &Symbol) -> Track {
        match *symbol {
            Symbol::Call(rule, _) => {
                let node = NonTerminal::new(self.0.rule(rule).name.clone());
                Box::new(Link::new(node, format!("#{}", rule_anchor(rule))))
            }
            Symbol::Token(id) => {
                let token = self.0.token(id);
                let node = Terminal::new(token.name.clone());
                match token.is_named {
                    true => Box::new(Link::new(node, format!("#{}", token_anchor(id)))),
                    false => Box::new(node),
                }
            }
        }
    }
}
