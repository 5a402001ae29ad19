source "$(dirname "$0")/../support/cli.sh"

# gives RESULT WORD...
gives() {
    exits 0 tacholog time "${@:2}"
    equal "$1" "$(<"$out")"
}

# refuses CODE MESSAGE WORD...
refuses() {
    exits "$1" tacholog time "${@:3}"
    has "$err" "$2"
}

leap=2016-12-31T23:59:60Z
gives 1483228826 timestamp $leap
gives $leap from-timestamp 1483228826
gives 63650448026 timestamp $leap --epoch 0
gives $leap --epoch=0 from-timestamp 63650448026
gives 1483228800 timestamp 2017-01-01T01:00+01:00 --leap-seconds none
gives -1 datestamp 1969-12-31
gives 1969-12-31 from-datestamp -1
gives 3652424 datestamp 9999-12-31 --epoch 0
gives 0000-02-29 from-datestamp 59 --epoch 0
gives 1483228799 unix $leap
gives 2017-01-01T00:00:00Z from-unix 1483228800
gives 1483228836 tai $leap
gives $leap from-tai 1483228836
gives 1167264017 gps $leap
gives $leap from-gps 1167264017
gives Saturday weekday $leap
gives 2020-W53-5 week 2021-01-01
gives 2021-01-01 from-week 2020-W53-5
gives -0001-W52-6 week 0000-01-01
gives 0000-01-01 from-week -0001-W52-6
gives 28 days-in-month 2100 2
gives $leap validate "2017-01-01 00:59:60.5+01:00"
gives $leap next 2016-12-31T23:59:59Z
gives 2024-02-29 next 2024-02-28
gives -1 compare $leap 2017-01-01
gives 2009-02-28T14:00:00Z shift 2009-01-31T14:00:00Z 1 month
gives 2009-03-02T14:00:00Z add 2009-01-31T14:00:00Z 1 months
gives 2009-01-31T14:00:00Z subtract 2009-03-02T14:00:00Z 1 months
gives $leap add-duration 2016-12-31 P1D
gives $leap subtract-duration 2017-01-01 PT1S
gives -61 diff 2017-01-01T00:00:00Z 2016-12-31T23:59:00Z
gives P1DT1S diff-duration 2016-12-31 2017-01-01
gives -P1MT1S duration -2592001
gives 31536060 from-duration P1YT1M

refuses 3 "lists the leap seconds" timestamp 2017-12-31T23:59:60Z
refuses 3 "no such day" timestamp 2100-02-29T00:00:00Z
refuses 3 "no such week" from-week 2021-W53-1
refuses 3 "out of range" add 9999-12-31T23:59:59Z 1 seconds
refuses 3 "out of range" from-datestamp 4294967296
refuses 3 "out of range" from-timestamp 99999999999999999999
refuses 3 "from-duration P99999Y: out of range" from-duration P99999Y
refuses 3 "--clamp wraps" next 9999-12-31
refuses 3 "whole number" from-timestamp 1.5
refuses 3 "write a time" timestamp yesterday --clamp
refuses 2 "no such unit" shift $leap 1 m
refuses 2 "shift TIME N UNIT" shift $leap 1
refuses 2 "at most one -" diff - -
refuses 2 "no operation" tomorrow
refuses 2 "needs an operation"
gives 0000-01-01 next 9999-12-31 --clamp
gives 2100-02-28 validate 2100-02-29 --clamp
gives 9999-12-31T23:59:59Z from-gps 99999999999999999999 --clamp

# Streams keep their lines, and stop at the first bad one.
gives $'1\n\n2' datestamp - < <(printf '\xef\xbb\xbf1970-01-02\r\n\n 1970-01-03 00:00:00 ')
gives $'1\n86401' diff $leap - <<<$'2017-01-01\n2017-01-02'
gives 2017-01-01T23:59:59Z shift - 1 days <<<$leap
gives 2017-01-01T23:59:59Z shift - <<<"$leap 1 days"
gives "" timestamp - </dev/null
refuses 3 "standard input:2: 'x'" from-datestamp - <<<$'0\nx\n1'
equal 1970-01-01 "$(<"$out")"
refuses 3 "standard input:1: the line has only 2 of its 3 values" shift - <<<"$leap 1"
refuses 3 "standard input:1: the line has a NUL" from-datestamp - < <(printf '1\0002\n')

# A table of our own, with a negative leap. Past its expiry there is one warning.
mkdir zones
printf 'Leap 2030 Jun 30 23:59:59 - S\nExpires 9000 Jan 1 00:00:00\n' >zones/leapseconds
gives 2030-07-01T00:00:00Z next 2030-06-30T23:59:58Z --leap-seconds zones/leapseconds
equal "" "$(<"$err")"
refuses 3 "no such second" from-unix 1909094399 --leap-seconds zones/leapseconds
gives $'221845391999\n221845478399' timestamp - --leap-seconds zones/leapseconds <<<$'9000-01-01\n9000-01-02'
equal 1 "$(grep -c 'warning: .* expires on 9000-01-01' "$err")"
refuses 3 "table expires before then" validate 9000-06-30T23:59:60Z --leap-seconds zones/leapseconds
gives 2932896 datestamp 9999-12-31
equal "" "$(<"$err")"

head -n 1 zones/leapseconds >cut
gives 0 timestamp 1970-01-01 --leap-seconds cut
has "$err" "cut states no expiry, so it may be cut short; no leap second after 2030-06-30"

# The newer of the embedded and the system's table is used.
TZDIR=zones exits 0 tacholog time leap-seconds --format csv
same - "$out" <<END
date,step,tai_minus_utc,origin,expires
2030-06-30,-1,9,system,9000-01-01
END
printf 'Leap 1972 Jun 30 23:59:60 + S\nExpires 1973 Jan 1 00:00:00\n' >zones/leapseconds
TZDIR=zones exits 0 tacholog time leap-seconds
has "$out" "Origin:  embedded"
has "$out" "2016-12-31     1             37"

sed 's/^#@\t4/#@\t5/' "$project/leapseconds/leap-seconds.list" >zones/leap-seconds.list
refuses 3 "hash line does not match" timestamp $leap --leap-seconds zones/leap-seconds.list
TZDIR=zones gives 1483228826 timestamp $leap
has "$err" "ignoring the system's"
refuses 3 absent.list timestamp $leap --leap-seconds absent.list
