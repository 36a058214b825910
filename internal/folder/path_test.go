package folder

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func FuzzCompareIsTheOrderOfNames(f *testing.F) {
	f.Add("a/b", "a.b")
	f.Add("a\x01", "a/z")
	f.Add("a", "a/b")
	f.Add("a\xff", "a/")
	f.Add("b", "b")
	f.Fuzz(func(t *testing.T, a, b string) {
		if got, want := Compare(a, b), slices.Compare(strings.Split(a, "/"), strings.Split(b, "/")); got != want {
			t.Fatalf("Compare(%q, %q) = %d, want %d", a, b, got, want)
		}
	})
}

func TestNamesThatOnlyWindowsForbids(t *testing.T) {
	for _, path := range []string{`a\..\b`, "C:", "a/b:stream", "NUL", "a/con.txt", "COM1 .x", "LPT²", "CONOUT$", "a./b", ".. ", "a?", "a\n"} {
		if checkPath(path, true) == nil || checkPath(path, false) != nil {
			t.Errorf("%q: Windows gives %v, others %v", path, checkPath(path, true), checkPath(path, false))
		}
	}
	for _, path := range []string{"console", "a/com10", ".git/a b", "null.txt"} {
		if err := checkPath(path, true); err != nil {
			t.Errorf("%q: %v", path, err)
		}
	}
}

func FuzzAcceptedPathsAreLocal(f *testing.F) {
	for _, path := range []string{"a/b", "../a", "/a", "a//b", "a/./b", "a/", "", "..."} {
		f.Add(path)
	}
	f.Fuzz(func(t *testing.T, path string) {
		if checkPath(path, true) == nil && (!filepath.IsLocal(path) || filepath.ToSlash(filepath.Clean(path)) != path) {
			t.Fatalf("accepted %q", path)
		}
	})
}

func TestStampIsTrustedOnlyAfterATick(t *testing.T) {
	fine, coarse := time.Unix(1e9, 123456789), time.Unix(1e9, 0)
	for _, c := range []struct {
		changed time.Time
		age     time.Duration
		want    bool
	}{
		{fine, 10 * time.Millisecond, false},
		{fine, time.Second, true},
		{fine, -time.Hour, false},
		{coarse, 2 * time.Second, false},
		{coarse, 4 * time.Second, true},
		{time.Time{}, time.Hour, false},
	} {
		st := status{changed: c.changed}
		if got := st.stamp(c.changed.Add(c.age)).Trusted; got != c.want {
			t.Errorf("changed at %v, %v ago: trusted is %v", c.changed, c.age, got)
		}
	}
}
