#![no_main]

ll1_fuzz::target!(GRAMMAR);
