package display

import (
	"strings"
	"testing"
)

func TestALabelIsVisibleAndShort(t *testing.T) {
	longest := strings.Repeat("é", MaxLabel)
	for _, c := range []struct{ text, label, refusal string }{
		{"  Accounts \u00a0 2026\r\n", "Accounts 2026", ""},
		{"Zu\u0308rich", "Zürich", ""},
		{`<b>"שלום"</b> 写真 📷`, `<b>"שלום"</b> 写真 📷`, ""},
		{longest, longest, ""},
		{longest + "x", longest[:len(longest)-2] + "…", "81 characters"},
		{"a\nState passed", "a State passed", "U+000A"},
		{"a\x1b[2J", "a\ufffd[2J", "U+001B"},
		{"a\u202edeliaf", "a\ufffddeliaf", "U+202E"},
		{"a\u2066b\u200b", "a\ufffdb\ufffd", "U+2066"},
		{"caf\xe9", "caf\ufffd", "UTF-8"},
		{" \t", "", "empty"},
		{"\ufe00", "", "empty"},
		{"\u3164", "\ufffd", "U+3164"},
		{"Bob\u034f\u2800", "Bob\ufffd\ufffd", "U+034F"},
	} {
		if got := Label(c.text); got != c.label {
			t.Errorf("%q becomes %q", c.text, got)
		}
		got, err := ParseLabel(c.text)
		if c.refusal == "" && (err != nil || got != c.label) || c.refusal != "" && (err == nil || !strings.Contains(err.Error(), c.refusal)) {
			t.Errorf("%q is parsed as %q, %v", c.text, got, err)
		}
	}
}

func FuzzLabel(f *testing.F) {
	f.Add("Zu\u0308rich \u202e\xff" + strings.Repeat(" x", MaxLabel))
	f.Fuzz(func(t *testing.T, text string) {
		if label := Label(text); label != "" {
			if again, err := ParseLabel(label); err != nil || again != label {
				t.Errorf("%q becomes %q, which is parsed as %q, %v", text, label, again, err)
			}
		}
	})
}
