package testbrowser

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// Other tests conclude from silence that a page is sound, so the rig must notice a page that is not.
func TestAFaultyPageIsNoticed(t *testing.T) {
	testtool.SkipUnlessLong(t)
	b, page := New(t), filepath.Join(t.TempDir(), "a page.html")
	must(t, os.WriteFile(page, []byte(`<!doctype html><input><img src="missing.png"><p style="width: 900px">wide</p>
		<script>document.querySelector("input").onchange = () => { throw new Error("oops") }</script>`), 0o600))
	b.Display(360, 600, "dark")
	b.OpenFile(page)
	b.Read("wide")
	b.Press("Tab")
	b.Type("a/b")
	b.Press("Backspace", "Enter")
	if typed := b.Eval(`document.querySelector("input").value`); typed != "a/" || b.FitsWidth() {
		t.Errorf("typed %q; the page fits: %v", typed, b.FitsWidth())
	}
	if got := b.Complaints(); len(got) != 1 || !strings.Contains(got[0], "oops") {
		t.Errorf("the complaints are %q", got)
	}
	if got := b.Requests(); !slices.ContainsFunc(got, func(address string) bool { return strings.HasSuffix(address, "/missing.png") }) {
		t.Errorf("the requests are %q", got)
	}
	if !bytes.HasPrefix(b.PDF(), []byte("%PDF")) || !bytes.HasPrefix(b.WholeScreenshot(), []byte("\x89PNG")) {
		t.Error("got no PDF or no PNG")
	}
}
