//! The map that a recovering parser consults after an error, as a constant.

use super::names::Names;
use super::sets::Sets;
use ll1_analysis::plan::map::{Map, Place, Point, Step, Way};
use ll1_analysis::plan::Plan;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

pub fn point(point: Point) -> Literal {
    Literal::usize_unsuffixed(point)
}

pub fn map(plan: &Plan, map: &Map, names: &Names, sets: &mut Sets) -> TokenStream {
    let user = format_ident!("map");
    let places = map.places.iter().map(|place| {
        let Place { step: first_step, first, distance, skips, is_telling, is_uncertain } = place;
        let (step, first) = (step(first_step), sets.set(first, &user));
        quote! {
            __rt::Place {
                step: __rt::Step::#step,
                first: &#first.0,
                distance: #distance,
                skips: #skips,
                is_telling: #is_telling,
                is_uncertain: #is_uncertain,
            }
        }
    });
    let places: Vec<_> = places.collect();
    let contextual = plan.contextual().words();
    let tokens = Literal::usize_unsuffixed(names.tokens.len());
    quote! {
        impl __rt::Mapped for __Grammar {
            const MAP: &'static __rt::Map = &__rt::Map {
                places: &[#(#places),*],
                contextual: &[#(#contextual),*],
                tokens: #tokens,
            };
        }
    }
}

fn step(step: &Step) -> TokenStream {
    let arm = |&(way, start): &(Way, Point)| {
        let start = point(start);
        match way {
            Way::Trial => quote!(__rt::Arm::Trial(#start)),
            Way::Branch => quote!(__rt::Arm::Branch(#start)),
            Way::Fallback => quote!(__rt::Arm::Fallback(#start)),
        }
    };
    match *step {
        Step::Return => quote!(Return),
        Step::Take(next) => {
            let next = point(next);
            quote!(Take(#next))
        }
        Step::Call(callee, next) => {
            let (callee, next) = (point(callee), point(next));
            quote!(Call(#callee, #next))
        }
        Step::Choose(ref arms) => {
            let arms = arms.iter().map(arm);
            quote!(Choose(&[#(#arms),*]))
        }
    }
}
