package auditor

import (
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testbrowser"
)

type browser struct {
	*testbrowser.Browser
	t testing.TB
}

func newBrowser(t testing.TB) browser {
	b := testbrowser.New(t)
	// A tab that comes to the front polls at once, which spares the test the wait.
	b.Nudge = `document.dispatchEvent(new Event("visibilitychange"))`
	return browser{b, t}
}

// look checks the page on a desktop and on a dark phone. It saves both views in $SCREENSHOTS, if that is set.
func (b browser) look(name string) {
	b.t.Helper()
	for _, screen := range []struct {
		name, scheme, background string
		width, height            int
	}{{"desktop", "light", "rgb(245, 246, 248)", 1280, 760}, {"phone", "dark", "rgb(14, 17, 22)", 360, 980}} {
		b.Display(screen.width, screen.height, screen.scheme)
		if !b.FitsWidth() {
			b.t.Errorf("%s is too wide for a %s", name, screen.name)
		}
		if got := b.Eval("getComputedStyle(document.body).backgroundColor"); got != screen.background {
			b.t.Errorf("the %s background is %v", screen.scheme, got)
		}
		b.Save(name+"-"+screen.name+".png", b.WholeScreenshot)
	}
}
