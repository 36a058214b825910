package home

import (
	"path/filepath"
	"testing"
)

func FuzzEditConfig(f *testing.F) {
	f.Add("# note\nrpc = 'a'\n[command.watch]\nlisten = 80\n")
	f.Add("x = '''\nrpc = 1\n'''\ny = [{A = 1}]")
	f.Fuzz(func(t *testing.T, text string) {
		before, err := parseConfig(text)
		if err != nil {
			return
		}
		edited, _, err := editConfig(text, map[string]string{"rpc": "new"})
		if err != nil {
			return // Refusing loses nothing.
		}
		after, err := parseConfig(edited)
		before["rpc"], before[formatKey] = "new", after[formatKey]
		if err != nil || encodeConfig(after) != encodeConfig(before) {
			t.Fatalf("%q became %q, %v", text, edited, err)
		}
	})
}

func TestDefaultHomeFollowsThePlatform(t *testing.T) {
	data := t.TempDir()
	for _, c := range []struct{ goos, variable, want string }{
		{"linux", "", "user/.local/share"},
		{"linux", "XDG_DATA_HOME", data},
		{"darwin", "XDG_DATA_HOME", "user/Library/Application Support"},
		{"windows", "LocalAppData", data},
	} {
		getenv := func(name string) string { return map[string]string{c.variable: data}[name] }
		if got := defaultHome(c.goos, getenv, "user"); got != filepath.Join(c.want, "holdfast") {
			t.Errorf("%s with %q: got %s", c.goos, c.variable, got)
		}
	}
}
