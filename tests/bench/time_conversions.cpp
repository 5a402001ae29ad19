// Timestamp to date-time and back: leaptime beside glibc under right/UTC and date::utc_clock.
// It is C++ because utc_clock is.
#include <leaptime/leaptime.h>

#include <date/tz.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <random>
#include <vector>

namespace {

constexpr size_t instants = 1 << 16; // too many for a branch predictor to learn
constexpr int rounds = 101;
constexpr double target = 3;

struct with_leaptime {
    const lt_leap_table *table = lt_builtin_leap_table();

    lt_time to_time(int64_t stamp) const {
        return lt_time_from_timestamp(table, {stamp});
    }
    int64_t to_stamp(const lt_time &time) const {
        return lt_timestamp_from_time(table, time).seconds;
    }
};

struct with_glibc {
    lt_time to_time(int64_t stamp) const {
        const time_t count = stamp;
        tm t;
        localtime_r(&count, &t);
        return {{t.tm_year + 1900, t.tm_mon + 1, t.tm_mday}, t.tm_hour, t.tm_min, t.tm_sec};
    }
    int64_t to_stamp(const lt_time &time) const {
        tm t{time.second,   time.minute,         time.hour,
             time.date.day, time.date.month - 1, time.date.year - 1900};
        return mktime(&t);
    }
};

struct with_utc_clock {
    lt_time to_time(int64_t stamp) const {
        const date::utc_seconds utc{std::chrono::seconds{stamp}};
        // One search of the table, where to_sys and then is_leap_second would make two.
        const auto leap = date::is_leap_second(utc);
        const date::sys_seconds sys{utc.time_since_epoch() - leap.second};
        const auto day = date::floor<date::days>(sys);
        const date::year_month_day ymd{day};
        const date::hh_mm_ss<std::chrono::seconds> hms{sys - day};
        return {{int(ymd.year()), int(unsigned(ymd.month())), int(unsigned(ymd.day()))},
                int(hms.hours().count()),
                int(hms.minutes().count()),
                int(hms.seconds().count()) + leap.first};
    }
    int64_t to_stamp(const lt_time &time) const {
        const date::sys_days day{date::year{time.date.year} / time.date.month / time.date.day};
        const auto minute = day + std::chrono::seconds{time.hour * 3600 + time.minute * 60};
        return date::utc_clock::from_sys(minute).time_since_epoch().count() + time.second;
    }
};

double cpu_ns() {
    timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return double(now.tv_sec) * 1e9 + double(now.tv_nsec);
}

// The best round's nanoseconds per call, and the answers.
struct result {
    double there = 1e9, back = 1e9;
    std::vector<lt_time> times = std::vector<lt_time>(instants);
    std::vector<int64_t> stamps = std::vector<int64_t>(instants);
};

template <class Library> void run_round(const std::vector<int64_t> &stamps, result &out) {
    const Library library{};
    const double start = cpu_ns();
    for (size_t i = 0; i < instants; i++) {
        new (&out.times[i]) lt_time(library.to_time(stamps[i]));
    }
    const double middle = cpu_ns();
    for (size_t i = 0; i < instants; i++) {
        out.stamps[i] = library.to_stamp(out.times[i]);
    }
    out.back = std::min(out.back, (cpu_ns() - middle) / instants);
    out.there = std::min(out.there, (middle - start) / instants);
}

bool agree(const result &a, const result &b) {
    return a.stamps == b.stamps &&
           std::equal(a.times.begin(), a.times.end(), b.times.begin(),
                      [](lt_time x, lt_time y) { return lt_compare_times(x, y) == 0; });
}

bool report(const char *job, double ours, double glibc, double utc_clock) {
    const double ratio = std::min(glibc, utc_clock) / ours;
    std::printf("%-24s %9.1f %9.1f %9.1f %7.1fx  %s\n", job, ours, glibc, utc_clock, ratio,
                ratio >= target ? "met" : "MISSED");
    return ratio >= target;
}

} // namespace

int main() {
    setenv("TZ", "right/UTC", 1);
    tzset();
    const with_leaptime calendar;
    std::mt19937_64 random{1};
    std::uniform_int_distribution<int64_t> instant{calendar.to_stamp({{1972, 1, 1}, 0, 0, 0}),
                                                   calendar.to_stamp({{2025, 12, 31}, 23, 59, 59})};
    std::vector<int64_t> stamps(instants);
    std::generate(stamps.begin(), stamps.end(), [&] { return instant(random); });

    result ours, glibc, utc_clock;
    for (int round = 0; round < rounds; round++) {
        run_round<with_leaptime>(stamps, ours);
        run_round<with_glibc>(stamps, glibc);
        run_round<with_utc_clock>(stamps, utc_clock);
    }
    if (ours.stamps != stamps || !agree(ours, glibc) || !agree(ours, utc_clock)) {
        std::fputs("The libraries disagree. Is right/UTC installed (tzdata, tzdata-legacy)?\n",
                   stderr);
        return EXIT_FAILURE;
    }
    std::printf("%-24s %9s %9s %9s %8s  target %.0fx\n", "CPU ns per call", "leaptime", "glibc",
                "utc_clock", "ratio", target);
    const bool there = report("timestamp to date-time", ours.there, glibc.there, utc_clock.there);
    const bool back = report("date-time to timestamp", ours.back, glibc.back, utc_clock.back);
    const bool both = report("there and back", ours.there + ours.back, glibc.there + glibc.back,
                             utc_clock.there + utc_clock.back);
    return there && back && both ? EXIT_SUCCESS : EXIT_FAILURE;
}
