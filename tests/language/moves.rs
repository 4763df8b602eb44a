//! An action that may fail moves and borrows as it would in a function written by hand.

#[derive(Debug, Default, PartialEq)]
struct Path {
    text: String,
}

fn join(all: String, next: &str) -> Result<String, &'static str> {
    (next != "bad").then(|| all + next).ok_or("a bad name")
}

ll1::grammar! {
    mod g;
    skip " ";
    token NAME = r"[a-z]+";

    rule owned -> String = name:NAME { name.to_owned() };

    pub rule named_in_error -> String =
        name:owned { if name == "bad" || name.len() > 9 { return Err(name.into()) } } ";" { name };
    pub rule field -> Path =
        mut path:{ Path::default() } (next:NAME { path.text = join(path.text, next)? })* { path };
    pub rule lengths -> Vec<usize> = mut all:owned (next:NAME { all = join(all, next)?; all.len() })*;
    pub rule swapped -> (String, String) =
        | mut a:owned mut b:owned (next:NAME { (a, b) = (b, join(a, next)?) })* { (a, b) }
        | #[recover] { Default::default() };

    pub rule own_exits -> Vec<u8> = mut all:{ Vec::new() } (name:NAME {
        let first = |text: &str| Some(*text.as_bytes().first()? - b'a');
        all = [all, vec![first(name).ok_or("empty")?]].concat();
    } | "#" name:NAME {
        fn last(text: &str) -> u8 { if let [.., last] = text.as_bytes() { return last - b'a' } 0 }
        all.push(last(name));
    })* { all };
    pub rule early -> Vec<Box<[u8]>> = (name:NAME { if name == "none" { return Ok(Box::new([])) } Box::new([1]) })*;
}

#[test]
fn an_error_may_take_a_value_that_is_otherwise_kept() {
    assert_eq!(g::named_in_error("good;").unwrap(), "good");
    assert_eq!(g::named_in_error(" bad;").unwrap_err().to_string(), "1:2: bad");
}

#[test]
fn any_assignment_restores_a_moved_value() {
    assert_eq!(g::field("a b").unwrap().text, "ab");
    assert_eq!(g::field("a bad").unwrap_err().to_string(), "1:3: a bad name");
    assert_eq!(g::lengths("a b cd"), Ok(vec![2, 4]));
    assert_eq!(g::swapped("a b c"), Ok(("b".to_owned(), "ac".to_owned())));
    let (value, errors) = g::recovering::swapped("a b bad");
    assert_eq!(value, Some(Default::default()));
    assert_eq!(errors, [g::swapped("a b bad").unwrap_err()]);
}

#[test]
fn an_exit_leaves_only_its_own_action_closure_or_function() {
    assert_eq!(g::own_exits("bz #zc d"), Ok(vec![1, 2, 3]));
    assert_eq!(g::early("none one").unwrap(), [Box::from([]), Box::from([1])]);
}
