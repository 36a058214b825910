package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

const sample = "# café 😀\n\n  first = 1  \n日本語\n"

func savedForms(t testing.TB) map[string]string {
	t.Helper()
	crlf := strings.ReplaceAll(sample, "\n", "\r\n")
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, err := unicode.UTF16(order, mark).NewEncoder().String(crlf)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	return map[string]string{
		"clean":            sample,
		"marked":           "\ufeff" + sample,
		"joined":           strings.Replace(sample, "日", "\ufeff日", 1),
		"CRLF":             crlf,
		"CR":               strings.ReplaceAll(sample, "\n", "\r"),
		"Ctrl-Z":           crlf + "\x1a",
		"UTF-16LE":         utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":         utf16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE no mark": utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE no mark": utf16(unicode.BigEndian, unicode.IgnoreBOM),
	}
}

func save(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "saved")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestEverySavedFormReadsAlike(t *testing.T) {
	for form, content := range savedForms(t) {
		path := save(t, content)
		if text, err := Read(path); err != nil || text != sample {
			t.Errorf("%s: got %q, %v", form, text, err)
		}
		if lines, err := ReadLines(path); err != nil || !slices.Equal(lines, []Line{{3, "first = 1"}, {4, "日本語"}}) {
			t.Errorf("%s: got %v, %v", form, lines, err)
		}
	}
}

func TestAmbiguousFilesAreRefused(t *testing.T) {
	for content, cause := range map[string]string{
		"secret\ncaf\xe9\n":                      "line 2 is neither UTF-8",
		"\xff\xfe\x00\x00s\x00\x00\x00":          "UTF-32",
		"\xff\xfes\x00e":                         "cut short",
		"\xff\xfe\x00\xd8s\x00":                  "UTF-16",
		"a secret with one stray zero\x00 in it": "control character",
		strings.Repeat("x", maxSize+1):           "larger than",
	} {
		_, err := Read(save(t, content))
		if !errors.Is(err, fault.ErrUsage) || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%.40q: got %v, want %q", content, err, cause)
		}
	}
	if _, err := Read(filepath.Join(t.TempDir(), "none")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gave %v", err)
	}
}

func TestALongStreamIsRefusedAndNotCutShort(t *testing.T) {
	_, err := ReadFrom(strings.NewReader(strings.Repeat("1 file\n", maxSize/7+1)), "standard input")
	if !errors.Is(err, fault.ErrUsage) || !strings.Contains(err.Error(), "standard input is larger") {
		t.Errorf("got %v", err)
	}
}

func TestReadPassphrase(t *testing.T) {
	for content, want := range map[string]string{"pw": "pw", "\ufeffpw\r\n\r\n": "pw", "\n#p w \n": "#p w "} {
		if got, err := ReadPassphrase(save(t, content)); err != nil || got != want {
			t.Errorf("%q: got %q, %v", content, got, err)
		}
	}
	for content, cause := range map[string]string{"": "empty", "  \r\n": "empty", "a\n\nb": "line 3"} {
		if _, err := ReadPassphrase(save(t, content)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, want %q", content, err, cause)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, content := range savedForms(f) {
		f.Add([]byte(content))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode(data)
		if err != nil {
			return
		}
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Fatalf("%q gave %q", data, text)
		}
		if again, err := Decode([]byte(text)); err != nil || again != text {
			t.Fatalf("decoding %q again gave %q, %v", text, again, err)
		}
	})
}
