// Package schedule reads cron schedules with robfig/cron, and makes them fire as
// Vixie cron does wherever the two differ.
package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // Windows and small containers have no zone database.

	"github.com/robfig/cron/v3"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/units"
)

// The fields of a schedule, once the optional seconds are filled in.
const (
	second = iota
	minute
	hour
	day
	month
	weekday
	fieldCount
)

// starBit marks a day field that robfig/cron combines with the other by "and", not "or".
const starBit = 1 << 63

var (
	parser = cron.NewParser(cron.Second | cron.Minute | cron.Hour | cron.Dom | cron.Month | cron.Dow)

	fieldNames  = [fieldCount]string{"second", "minute", "hour", "day of the month", "month", "weekday"}
	fieldSpans  = [fieldCount]int{60, 60, 24, 31, 12, 7}
	fieldValues = [fieldCount]string{"0 to 59", "0 to 59", "0 to 23", "1 to 31", "1 to 12, or jan to dec", "0 to 7, or sun to sat"}
	weekdays    = []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}
	item        = regexp.MustCompile(`^(?:[*?]|([0-9a-z]+)(?:-([0-9a-z]+))?)(?:/([0-9]+))?$`)

	// robfig/cron has no types for these errors.
	outOfRange = regexp.MustCompile(`strconv|above maximum|below minimum`)

	nicknames = map[string]string{
		"@yearly": "0 0 1 1 *", "@annually": "0 0 1 1 *", "@monthly": "0 0 1 * *", "@weekly": "0 0 * * 0",
		"@daily": "0 0 * * *", "@midnight": "0 0 * * *", "@hourly": "0 * * * *",
	}
)

// Parse reads five cron fields, six with seconds first, a nickname such as @daily, or
// @every and a duration. TZ= or CRON_TZ= may come first; otherwise times are local.
func Parse(text string) (*Schedule, error) {
	s := &Schedule{text: strings.Join(strings.Fields(text), " "), zone: time.Local}
	if err := s.parse(strings.Fields(text)); err != nil {
		return nil, fault.Usagef("schedule %q: %w", text, err)
	}
	return s, nil
}

func (s *Schedule) parse(words []string) error {
	if len(words) == 0 {
		return errors.New(`it is empty; try "@daily" or "30 2 * * *"`)
	}
	if name, zone, _ := strings.Cut(words[0], "="); strings.EqualFold(name, "TZ") || strings.EqualFold(name, "CRON_TZ") {
		var err error
		if s.zone, err = time.LoadLocation(zone); err != nil || zone == "" {
			return fmt.Errorf("%q is not a time zone; use a name such as Europe/Berlin or UTC", zone)
		}
		if len(words) == 1 {
			return fmt.Errorf(`a time zone alone says no time; try "%s 30 2 * * *"`, words[0])
		}
		words = words[1:]
	}
	rest := strings.ToLower(strings.Join(words, " "))
	if strings.EqualFold(words[0], "@every") {
		return s.parseEvery(strings.ToLower(strings.Join(words[1:], "")))
	}
	if strings.HasPrefix(rest, "@") {
		if rest = nicknames[rest]; rest == "" {
			return errors.New("the nicknames are @hourly, @daily, @midnight, @weekly, @monthly, @yearly, @annually and @every DURATION")
		}
	}
	return s.parseFields(strings.Fields(rest))
}

func (s *Schedule) parseEvery(text string) error {
	every, err := units.ParseDuration(text)
	if err != nil {
		return errors.New("@every takes a duration of at least one second, such as 90m, 12h, 1d or 2w")
	}
	if every < time.Second || every%time.Second != 0 {
		return errors.New("@every takes a whole number of seconds, at least one")
	}
	s.times, s.interval = cron.Every(every), true
	return nil
}

func (s *Schedule) parseFields(fields []string) error {
	switch len(fields) {
	case fieldCount:
	case fieldCount - 1:
		fields = append([]string{"0"}, fields...)
	default:
		return fmt.Errorf("expected 5 fields (minute hour day month weekday), or 6 with seconds first, and found %d; "+
			"put the schedule in quotes so that the shell leaves it alone", len(fields))
	}
	starred := func(i int) bool { return fields[i][0] == '*' || fields[i][0] == '?' }
	var bits [fieldCount]uint64
	for i, field := range fields {
		var err error
		if bits[i], err = parseField(i, field); err != nil {
			return fmt.Errorf("%s %q: %w", fieldNames[i], field, err)
		}
		// Vixie cron looks at the first character alone, so */2 counts as a star and 1,* does not.
		if bits[i] &^= starBit; starred(i) {
			bits[i] |= starBit
		}
	}
	s.fixed = !starred(minute) && !starred(hour)
	s.times = &cron.SpecSchedule{
		Second: bits[second], Minute: bits[minute], Hour: bits[hour],
		Dom: bits[day], Month: bits[month], Dow: bits[weekday], Location: time.UTC,
	}
	if s.nextReading(time.Unix(0, 0)).IsZero() {
		return errors.New("that date never comes")
	}
	return nil
}

// parseField has robfig/cron read one field, so that an error can name it.
func parseField(index int, field string) (uint64, error) {
	items := strings.Split(field, ",")
	for i, text := range items {
		parts := item.FindStringSubmatch(text)
		if parts == nil {
			return 0, errors.New("expected *, a value, a range such as 1-5, a step such as */2, or a list of them")
		}
		if step, _ := strconv.Atoi(parts[3]); step > fieldSpans[index] {
			return 0, fmt.Errorf("a step can't be over %d here; for a longer one use @every", fieldSpans[index])
		}
		if index == weekday {
			var err error
			if items[i], err = weekdayRange(parts[1], parts[2], parts[3]); err != nil {
				return 0, err
			}
		}
	}
	alone := []string{"*", "*", "*", "*", "*", "*"}
	if index == weekday {
		alone[hour] = strings.Join(items, ",") // robfig/cron's weekdays end at 6, so its hour field reads them.
	} else {
		alone[index] = field
	}
	parsed, err := parser.Parse(strings.Join(alone, " "))
	if err != nil && outOfRange.MatchString(err.Error()) {
		return 0, errors.New("expected " + fieldValues[index])
	} else if err != nil {
		return 0, err
	}
	spec := parsed.(*cron.SpecSchedule)
	sundayFolded := spec.Hour&0x7f | spec.Hour>>7&1
	return [fieldCount]uint64{spec.Second, spec.Minute, spec.Hour, spec.Dom, spec.Month, sundayFolded}[index], nil
}

// weekdayRange rewrites one item as a range within 0 to 7, both of which are Sunday.
func weekdayRange(from, to, step string) (string, error) {
	switch {
	case from == "":
		from, to = "0", "7"
	case to == "" && step != "":
		to = "7"
	case to == "":
		to = from
	}
	var ends [2]int
	for i, text := range []string{from, to} {
		number, err := strconv.Atoi(text)
		if err != nil {
			number = slices.Index(weekdays, text)
		}
		if number < 0 || number > 7 {
			return "", errors.New("weekdays are 0 to 7, or sun to sat")
		}
		ends[i] = number
	}
	if ends[1] == 0 && ends[0] > 0 {
		ends[1] = 7
	} else if ends[0] == 7 && ends[1] < 7 {
		ends[0] = 0
	}
	return fmt.Sprintf("%d-%d/%s", ends[0], ends[1], cmp.Or(step, "1")), nil
}
