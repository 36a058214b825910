package schedule

import (
	"strings"
	"testing"
	"time"
)

func TestEveryTakesTheDurationsOfFlags(t *testing.T) {
	from := time.Unix(1_800_000_000, 0)
	for text, hours := range map[string]time.Duration{"1d": 24, "1w": 168, "2 days": 48, "1d 12h": 36, "1.5D": 36, "1y": 8760, "+120M": 2} {
		s, err := Parse("@every " + text)
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := s.Next(from).Sub(from); got != hours*time.Hour {
			t.Errorf("%s fires after %s", text, got)
		}
	}
}

func TestAWordInAFieldGetsTheFieldsRange(t *testing.T) {
	for text, want := range map[string]string{"x * * * *": "0 to 59", "0 0 1 june *": "jan to dec", "0 99999999999999999999 * * *": "0 to 23"} {
		if _, err := Parse(text); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}
