//! Changes a text word by word, so that a mutant often gets past the first stage that reads it.

use fastrand::Rng;

/// Words that few seeds have, in any of the languages, set apart by two spaces.
const SPICE: &str = "#[greedy]  #[factor]  #[backtrack]  #[left_recursive]  #[no_skip]  #![tree]  \
    #[contextual]  #[left(1)]  #[right(1)]  #[nonassoc(1)]  #[prec(4294967295)]  #![ignore_case]  \
    | #[recover] {}  | ()  &{ true }  { span!() }  ?  *  +  |  _:  pub  type Input = [u8];  ε  \
    %start  ->  [[  ]]  [==[  --  \"\"\"  '''  \"  '  \\  \\u{  \\uD800  1e999  0x  é  𝒜  \0  \r  \n  \
    \t  \x1B[2J  \u{9B}  \u{202E}  \u{FEFF}";

/// `text` with one small change.
pub fn mutate(text: &[u8], random: &mut Rng) -> Vec<u8> {
    let mut words = words(text);
    let places: Vec<_> = (0..words.len()).filter(|&at| class(words[at]) != Class::Space).collect();
    let (Some(&at), Some(&other)) = (random.choice(&places), random.choice(&places)) else {
        return spice(random).into();
    };
    let (phrase, other_phrase) = (at..phrase_end(&words, at), other..phrase_end(&words, other));
    let copy = words[other_phrase].to_vec();
    let wrap = |words: &mut Vec<_>, before: &'static str, after: &'static str| {
        words.insert(phrase.end, after.as_bytes());
        words.insert(phrase.start, before.as_bytes());
    };
    match random.u8(..16) {
        0..4 => {
            let alike = words.iter().filter(|word| class(word) == class(words[at]));
            words[at] = random.choice(alike.copied().collect::<Vec<_>>()).unwrap();
        }
        4 | 5 => drop(words.drain(phrase)),
        6 => drop(words.splice(phrase, copy)),
        7 | 8 => drop(words.splice(at..at, copy.into_iter().chain([&b" "[..]]))),
        9 | 10 => drop(words.splice(at..at, [spice(random), b" "])),
        11 => wrap(&mut words, "(", random.choice([")", ")?", ")*", ")+", " | ())"]).unwrap()),
        12 => wrap(&mut words, random.choice(["(&(", "(!("]).unwrap(), ") ())"),
        13 => drop(words.splice(at..at, copy.repeat(random.usize(..64)))),
        14 => words.truncate(at),
        _ => {
            let (before, after) = text.split_at(random.usize(..text.len()));
            words = vec![before, spice(random), after];
        }
    }
    words.concat()
}

fn spice(random: &mut Rng) -> &'static [u8] {
    random.choice(SPICE.split("  ").collect::<Vec<_>>()).unwrap().as_bytes()
}

#[derive(PartialEq)]
enum Class {
    Space,
    Name,
    Quoted,
    Bracket,
    Sign,
}

fn class(word: &[u8]) -> Class {
    match word[0] {
        b' ' | b'\t' | b'\r' | b'\n' => Class::Space,
        b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. => Class::Name,
        b'"' => Class::Quoted,
        b'(' | b')' | b'[' | b']' | b'{' | b'}' => Class::Bracket,
        _ => Class::Sign,
    }
}

fn words(mut text: &[u8]) -> Vec<&[u8]> {
    let mut words = Vec::new();
    while let [_, rest @ ..] = text {
        let more = match class(text) {
            Class::Quoted => rest.iter().position(|&byte| byte == b'"').map_or(0, |end| end + 1),
            Class::Bracket => 0,
            first => rest.chunks(1).take_while(|byte| class(byte) == first).count(),
        };
        words.push(&text[..=more]);
        text = &rest[more..];
    }
    words
}

/// Where the word at `start` ends, or the brackets that it opens.
fn phrase_end(words: &[&[u8]], start: usize) -> usize {
    let mut open = 0;
    let length = words[start..].iter().position(|word| {
        open += i32::from(b"([{".contains(&word[0])) - i32::from(b")]}".contains(&word[0]));
        open <= 0
    });
    start + 1 + length.unwrap_or(0)
}
