package e2e

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const (
	hashPattern    = `^0x[0-9a-f]{64}$`
	addressPattern = `^0x[0-9a-fA-F]{40}$`
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// equal compares printed forms, so that a JSON number equals an int.
func equal(t testing.TB, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func between(t testing.TB, what string, got, least, most int64) {
	t.Helper()
	if got < least || got > most {
		t.Errorf("%s: got %d, want %d to %d", what, got, least, most)
	}
}

func matches(t testing.TB, what, got, pattern string) {
	t.Helper()
	if !regexp.MustCompile(pattern).MatchString(got) {
		t.Errorf("%s: got %q, want a match for %s", what, got, pattern)
	}
}

func sameBytes(t testing.TB, what, got string, want []byte) {
	t.Helper()
	if got != string(want) {
		t.Errorf("%s: got %d bytes that differ from the %d expected", what, len(got), len(want))
	}
}

func absent(t testing.TB, path string) {
	t.Helper()
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("%s should not exist: %v", path, err)
	}
}

// has takes pairs of a field's name and its value.
func has(t testing.TB, object testtool.Object, pairs ...any) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got, want := object.Text(fmt.Sprint(pairs[i])), fmt.Sprint(pairs[i+1]); got != want {
			t.Errorf("field %s: got %q, want %q, in %v", pairs[i], got, want, object)
		}
	}
}

// where keeps the objects whose field has the value.
func where(objects []testtool.Object, field string, value any) (kept []testtool.Object) {
	for _, object := range objects {
		if object.Text(field) == fmt.Sprint(value) {
			kept = append(kept, object)
		}
	}
	return kept
}

// column gives the fields of each object, joined by colons.
func column(objects []testtool.Object, fields ...string) []string {
	var cells []string
	for _, object := range objects {
		var values []string
		for _, field := range fields {
			values = append(values, object.Text(field))
		}
		cells = append(cells, strings.Join(values, ":"))
	}
	return cells
}

// nested reads a field that is a list of objects.
func nested(object testtool.Object, field string) (objects []testtool.Object) {
	list, _ := object[field].([]any)
	for _, item := range list {
		fields, _ := item.(map[string]any)
		objects = append(objects, fields)
	}
	return objects
}

// isUpdate checks the fields that put, edit, rm and prune promise.
func isUpdate(t testing.TB, result testtool.Object, version int) {
	t.Helper()
	has(t, result, "version", version)
	matches(t, "root", result.Text("root"), hashPattern)
	matches(t, "tx", result.Text("tx"), hashPattern)
	between(t, "an update's gas", result.Int("gas"), 21_000, 120_000)
	between(t, "files", result.Int("files"), 0, 1e7)
	between(t, "uploaded_bytes", result.Int("uploaded_bytes"), 1, 1<<40)
}

// isRecord checks the fields that every record of the history promises.
func isRecord(t testing.TB, record testtool.Object, vault string) {
	t.Helper()
	has(t, record, "vault", vault)
	matches(t, "type", record.Text("type"), `^(create|update|audit|close)$`)
	matches(t, "tx", record.Text("tx"), hashPattern)
	between(t, "block", record.Int("block"), 1, 1e6)
	between(t, "gas", record.Int("gas"), 21_000, 16e6)
	if _, err := time.Parse(time.RFC3339, record.Text("time")); err != nil {
		t.Errorf("the time of %v: %v", record, err)
	}
}

// eventually waits for what another process does in its own time.
func eventually(t testing.TB, what string, done func() bool) {
	t.Helper()
	// Most looks start a process, so they grow rarer.
	for began := time.Now(); !done(); time.Sleep(min(50*time.Millisecond+time.Since(began)/4, time.Second)) {
		if time.Since(began) > 5*time.Minute {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}
