//! Large and awkward grammars still get whole reports.

use crate::{examples, only, Case};

#[test]
fn fifty_conflicts_in_two_hundred_rules_all_get_examples_and_fixes() {
    let statements: Vec<_> = (0..50).map(|index| format!("s{index}")).collect();
    let mut grammar = format!("pub rule file = ({})*;", statements.join(" | "));
    for n in 0..50 {
        let conflict = match n % 3 {
            0 => format!(r#""a" v{n} | "a" "b""#),
            1 => format!(r#"v{n}+ % "," ","?"#),
            _ => format!(r#"c{n} "+" v{n} | v{n}"#),
        };
        grammar += &format!(
            r#"rule s{n} = "k{n}" c{n} ";"; rule c{n} = {conflict};
            rule v{n} = "n" | w{n}; rule w{n} = "(" file ")";"#
        );
    }
    let reports = Case::of(&grammar).reports();
    assert_eq!(reports.len(), 50);
    for report in reports {
        assert_eq!(report.readings.iter().flat_map(|reading| &reading.example).count(), 2);
        assert!(!report.fixes.is_empty(), "{report:#?}");
    }
}

#[test]
fn inputs_that_are_all_huge_give_no_example() {
    let doubling: String = (0..80).map(|n| format!("rule r{n} = r{0} r{0};", n + 1)).collect();
    let finding = only(&format!(r#"pub rule a = r0 "1" | r0 "2"; {doubling} rule r80 = "x";"#));
    assert_eq!(examples(&finding), [""; 0]);
    assert!(finding.helps[0].starts_with("put `#[factor]` on `a`"));
}

#[test]
fn a_long_chain_of_rules_is_cut_short() {
    let chain: String = (0..3000).map(|n| format!("rule r{n} = r{};", n + 1)).collect();
    let finding = only(&format!(r#"pub rule a = r0 | "x" "y"; {chain} rule r3000 = "x";"#));
    assert_eq!(examples(&finding), ["• x", "• x y"]);
    assert!(finding.details[0].contains("r5 → … → r2995"), "{}", finding.details[0]);
}
