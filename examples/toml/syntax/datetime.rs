//! Dates and times as in RFC 3339. The grammar has checked their shape, and this their ranges.

use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;

use super::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date {
    pub year: u16,
    pub month: u8,
    pub day: u8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time {
    pub hour: u8,
    pub minute: u8,
    /// 60 in a leap second.
    pub second: u8,
    /// Finer digits are cut off, as the specification asks.
    pub nanosecond: u32,
}

/// How far a time is ahead of UTC.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Offset {
    pub minutes: i16,
}

/// Reads `1979-05-27`, and the time and offset that may follow it.
pub fn date_or_datetime(token: &str) -> Result<Value<'static>, String> {
    let date = date(token)?;
    let Some(rest) = token.get("1979-05-27T".len()..) else {
        return Ok(Value::LocalDate(date));
    };
    Ok(match rest.find(['Z', 'z', '+', '-']) {
        Some(zone) => Value::Datetime(date, time(&rest[..zone])?, offset(&rest[zone..])?),
        None => Value::LocalDatetime(date, time(rest)?),
    })
}

fn date(text: &str) -> Result<Date, String> {
    let year = number(text[..4].bytes()) as u16;
    let month = field("month", &text[5..7], 1..=12)?;
    let days = match month {
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    Ok(Date { year, month, day: field("day", &text[8..10], 1..=days)? })
}

/// Reads `07:32:00` or `07:32:00.25`.
pub fn time(text: &str) -> Result<Time, String> {
    let fraction = text.bytes().skip("07:32:00.".len());
    Ok(Time {
        hour: field("hour", &text[..2], 0..=23)?,
        minute: field("minute", &text[3..5], 0..=59)?,
        second: field("second", &text[6..8], 0..=60)?,
        nanosecond: number(fraction.chain([b'0'; 9]).take(9)),
    })
}

/// Reads `Z` or `-07:00`.
fn offset(text: &str) -> Result<Offset, String> {
    if text.eq_ignore_ascii_case("Z") {
        return Ok(Offset { minutes: 0 });
    }
    let hours = field("offset's hour", &text[1..3], 0..=23)?;
    let minutes = field("offset's minute", &text[4..6], 0..=59)?;
    let sign = if text.starts_with('-') { -1 } else { 1 };
    Ok(Offset { minutes: sign * (i16::from(hours) * 60 + i16::from(minutes)) })
}

fn field(name: &str, two_digits: &str, range: RangeInclusive<u8>) -> Result<u8, String> {
    let value = number(two_digits.bytes()) as u8;
    if range.contains(&value) {
        return Ok(value);
    }
    Err(format!("the {name} is {two_digits}, but must be {:02} to {}", range.start(), range.end()))
}

fn number(digits: impl Iterator<Item = u8>) -> u32 {
    digits.fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0'))
}

impl Display for Date {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl Display for Time {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{:02}:{:02}:{:02}", self.hour, self.minute, self.second)?;
        match self.nanosecond {
            0 => Ok(()),
            nanos if nanos % 1_000_000 == 0 => write!(f, ".{:03}", nanos / 1_000_000),
            nanos if nanos % 1_000 == 0 => write!(f, ".{:06}", nanos / 1_000),
            nanos => write!(f, ".{nanos:09}"),
        }
    }
}

impl Display for Offset {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (hours, minutes) = (self.minutes.abs() / 60, self.minutes.abs() % 60);
        match self.minutes {
            0 => write!(f, "Z"),
            1.. => write!(f, "+{hours:02}:{minutes:02}"),
            _ => write!(f, "-{hours:02}:{minutes:02}"),
        }
    }
}
