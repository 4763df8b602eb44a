ll1::grammar! {
    mod g;
    skip r"\s+";

    pub rule start = "1" infix | "2" postfix | "3" unfit | "4" flat | "5" outer;

    #[left_recursive]
    rule infix = infix "+" infix | infix "*" infix | "n";

    #[left_recursive]
    rule postfix = #[left(1)] postfix "+" postfix | postfix "!" | "n";

    #[left_recursive]
    rule unfit =
        | #[left(1)] unfit "+" unfit
        | #[right(1)] unfit "-" unfit
        | #[prec(2)] unfit "*" unfit
        | #[left(3)] unfit "!"
        | #[prec(4)] "n";

    rule flat = #[prec(1)] "-" flat | "n";

    #[left_recursive]
    rule outer = #[prec(1)] outer "!" | inner ";" | "n";
    #[left_recursive]
    rule inner = #[prec(2)] inner "?" | outer ".";
}

fn main() {}
