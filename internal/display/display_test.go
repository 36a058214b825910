package display

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

var names = map[string]string{
	"plain.txt":     "plain.txt",
	"-rf":           "-rf",
	`back\slash`:    `back\slash`,
	"façade/日本語 😀":  "façade/日本語 😀",
	"two\nlines":    `"two\nlines"`,
	"latin\xe9":     `"latin\xe9"`,
	"\x1b[2J":       `"\x1b[2J"`,
	"gpj.\u202eexe": `"gpj.\u202eexe"`,
	"trailing ":     `"trailing "`,
	`"two\nlines"`:  `"\"two\\nlines\""`,
}

func TestName(t *testing.T) {
	for name, want := range names {
		if got := Name(name); got != want {
			t.Errorf("Name(%q) = %s, want %s", name, got, want)
		}
	}
}

func TestParseNameLeavesOtherTextAlone(t *testing.T) {
	for _, text := range []string{`"plain"`, `"open`, "'a'", "`a\n`", "raw\xff\n", `"bad\q"`} {
		if got := ParseName(text); got != text {
			t.Errorf("ParseName(%q) = %q", text, got)
		}
	}
}

func FuzzNameRoundTrip(f *testing.F) {
	for name := range names {
		f.Add(name)
	}
	f.Fuzz(func(t *testing.T, name string) {
		shown := Name(name)
		if !utf8.ValidString(shown) || strings.ContainsFunc(shown, unicode.IsControl) || Text(shown) != shown {
			t.Fatalf("Name(%q) = %q is not safe", name, shown)
		}
		encoded, err := json.Marshal(shown)
		var decoded string
		if err != nil || json.Unmarshal(encoded, &decoded) != nil || ParseName(decoded) != name {
			t.Fatalf("%q came back through JSON as %q", name, ParseName(decoded))
		}
	})
}

func TestText(t *testing.T) {
	if got, want := Text("é\tb\n\r\x1b\xff\u009b"), "é\tb\n"+`\r\x1b\xff\u009b`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCell(t *testing.T) {
	for text, want := range map[string]string{
		"": "", "0xab": "0xab", "a=b": "a=b", "=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@A1": "'@A1",
		"  \t=1": "'  \t=1", "\r=1": `\r=1`, "＝1": "'＝1",
	} {
		if got := Cell(text); got != want {
			t.Errorf("Cell(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestSize(t *testing.T) {
	for bytes, want := range map[uint64]string{
		0: "0 B", 1023: "1023 B", 1024: "1.0 KiB", 1<<20 - 1: "1.0 MiB", 3 << 29: "1.5 GiB", math.MaxUint64: "16.0 EiB",
	} {
		if got := Size(bytes); got != want {
			t.Errorf("Size(%d) = %s, want %s", bytes, got, want)
		}
	}
}
