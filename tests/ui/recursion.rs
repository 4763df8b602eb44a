ll1::grammar! {
    mod g;
    skip r"\s+";

    pub rule start = "1" direct | "2" indirect | "3" hidden | "4" early | "5" idle | "6" endless;

    rule direct = direct "+" "n" | "n";

    #[left_recursive]
    rule indirect = call | "n";
    rule call = indirect "(" ")";

    rule hidden = "!"? hidden "x" | "y";

    #[left_recursive]
    rule early = { println!(); } early "x" | "y";

    #[left_recursive]
    rule idle = idle "x"? | "y";

    rule endless = "(" endless ")";
}

fn main() {}
