//! Which tokens a text is read as.

mod broken;
mod families;
mod longest_match;
mod scanners;
mod skips;
mod unicode;
