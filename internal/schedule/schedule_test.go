package schedule

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

func TestNext(t *testing.T) {
	const newYork, utc = "TZ=America/New_York ", "TZ=UTC "
	for _, c := range []struct{ name, spec, from, want string }{
		{"a skipped time fires as the clocks change", newYork + "30 2 * * *", "2027-03-13T12:00:00Z",
			"2027-03-14T03:00:00-04:00 2027-03-15T02:30:00-04:00"},
		{"two skipped times fire once", newYork + "15,45 2,3 * * *", "2027-03-14T06:59:59Z",
			"2027-03-14T03:00:00-04:00 2027-03-14T03:15:00-04:00"},
		{"a doubled time fires once", newYork + "30 1 * * *", "2027-11-06T12:00:00Z",
			"2027-11-07T01:30:00-04:00 2027-11-08T01:30:00-05:00"},
		{"a restart in the doubled hour does not fire again", newYork + "30 1 * * *", "2027-11-07T01:10:00-05:00",
			"2027-11-08T01:30:00-05:00"},
		{"hourly keeps its pace in autumn", newYork + "@hourly", "2027-11-07T00:30:00-04:00",
			"2027-11-07T01:00:00-04:00 2027-11-07T01:00:00-05:00 2027-11-07T02:00:00-05:00"},
		{"hourly keeps its pace in spring", newYork + "30 * * * *", "2027-03-14T01:00:00-05:00",
			"2027-03-14T01:30:00-05:00 2027-03-14T03:30:00-04:00"},
		{"a skipped midnight", "CRON_TZ=America/Sao_Paulo @daily", "2018-11-03T12:00:00Z",
			"2018-11-04T01:00:00-02:00 2018-11-05T00:00:00-02:00"},
		{"a half-hour change", "TZ=Australia/Lord_Howe 15 2 * * *", "2027-10-02T12:00:00Z",
			"2027-10-03T02:30:00+11:00 2027-10-04T02:15:00+11:00"},
		{"a skipped day is no daylight saving", "TZ=Pacific/Apia 0 12 * * *", "2011-12-29T13:00:00-10:00",
			"2011-12-31T12:00:00+14:00"},
		{"the end of a leap year under a zone's rule", newYork + "0 12 1 1 *", "2040-12-30T00:00:00Z", "2041-01-01T12:00:00-05:00"},
		{"weekday 7", utc + "0 0 * * 7", "2027-01-01T00:00:00Z", "2027-01-03T00:00:00Z 2027-01-10T00:00:00Z"},
		{"7 ends a range", utc + "0 0 * * 6-7", "2027-01-01T00:00:00Z", "2027-01-02T00:00:00Z 2027-01-03T00:00:00Z 2027-01-09T00:00:00Z"},
		{"sun ends a range", utc + "0 0 * * SAT-Sun", "2027-01-01T00:00:00Z", "2027-01-02T00:00:00Z 2027-01-03T00:00:00Z 2027-01-09T00:00:00Z"},
		{"a step reaches 7", utc + "0 0 * * 1-7/3", "2027-01-01T00:00:00Z", "2027-01-03T00:00:00Z 2027-01-04T00:00:00Z 2027-01-07T00:00:00Z"},
		{"a step passes 7", utc + "0 0 * * 2-7/2", "2027-01-01T00:00:00Z", "2027-01-02T00:00:00Z 2027-01-05T00:00:00Z"},
		{"day or weekday", utc + "0 0 13 * fri", "2027-01-07T00:00:00Z", "2027-01-08T00:00:00Z 2027-01-13T00:00:00Z"},
		{"a starred day and a weekday", utc + "0 0 */2 * fri", "2027-01-01T00:00:00Z", "2027-01-15T00:00:00Z 2027-01-29T00:00:00Z"},
		{"29 February across 2100", utc + "0 0 29 2 *", "2096-03-01T00:00:00Z", "2104-02-29T00:00:00Z"},
		{"29 February on a Sunday", newYork + "0 0 29 2 */7", "2088-03-01T00:00:00Z", "2128-02-29T00:00:00-05:00"},
		{"seconds", utc + "*/20 * * * * *", "2027-01-01T00:00:00.5Z", "2027-01-01T00:00:20Z 2027-01-01T00:00:40Z"},
		{"an interval ignores the clocks", newYork + "@every 1h 30m", "2027-03-14T01:00:00-05:00", "2027-03-14T03:30:00-04:00"},
		{"tabs and stray spaces", "  TZ=UTC\t5  4 * * *\r\n", "2027-01-01T00:00:00Z", "2027-01-01T04:05:00Z"},
	} {
		t.Run(c.name, func(t *testing.T) {
			s, err := Parse(c.spec)
			if err != nil {
				t.Fatal(err)
			}
			at, err := time.Parse(time.RFC3339, c.from)
			if err != nil {
				t.Fatal(err)
			}
			for _, want := range strings.Fields(c.want) {
				if at = s.Next(at); at.Format(time.RFC3339) != want {
					t.Fatalf("got %s, want %s", at.Format(time.RFC3339), want)
				}
			}
		})
	}
}

func TestDailyFiresOnceOnEveryDay(t *testing.T) {
	for _, zone := range []string{"America/New_York", "Europe/Dublin", "America/Santiago", "Australia/Lord_Howe", "Africa/Casablanca", "Antarctica/Troll"} {
		for _, clock := range []string{"0 0", "30 0", "30 1", "0 2", "30 2", "0 3", "30 23"} {
			s, err := Parse("TZ=" + zone + " " + clock + " * * *")
			if err != nil {
				t.Fatal(err)
			}
			at := time.Date(2027, 1, 1, 0, 0, 0, 0, s.Zone()).Add(-time.Second)
			for want := 1; want <= 365; want++ {
				if at = s.Next(at); at.YearDay() != want {
					t.Fatalf("%s: firing %d is at %s", s, want, at)
				}
			}
		}
	}
}

var refused = map[string]string{
	"":                       "empty",
	"TZ=UTC":                 "zone alone",
	"CRON_TZ=UTC ":           "zone alone",
	"TZ= 0 0 * * *":          "not a time zone",
	"TZ=Mars/Base 0 0 * * *": "not a time zone",
	"0 0 30 2 *":             "never comes",
	"0 0 31 4,6,9,11 *":      "never comes",
	"0 0 31 2 */2":           "never comes",
	"0 0 * *":                "found 4",
	"60 0 * * *":             `minute "60"`,
	"0 0 * * 8":              "0 to 7",
	"0 0 * * 5-2":            "weekday",
	", * * * * *":            `second ","`,
	"*-5 * * * *":            "expected *",
	"*/0 * * * *":            "positive",
	"*/90 * * * *":           "@every",
	"0 0 L * *":              "day of the month",
	"@reboot":                "nicknames",
	"@every":                 "duration",
	"@every 2mo":             "duration",
	"@every -5m":             "at least one",
	"@every 1500ms":          "whole number",
}

func TestParseNamesTheFault(t *testing.T) {
	for spec, want := range refused {
		if _, err := Parse(spec); !errors.Is(err, fault.ErrUsage) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want a usage error with %q", spec, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for spec := range refused {
		f.Add(spec, uint32(0))
	}
	f.Add("TZ=Europe/Berlin 30 2 * * 5-7", uint32(1_806_195_600))
	f.Fuzz(func(t *testing.T, spec string, unix uint32) {
		from := time.Unix(int64(unix), 0)
		if s, err := Parse(spec); err == nil && !s.Next(from).After(from) {
			t.Fatalf("%q does not fire after %s", spec, from)
		}
	})
}
