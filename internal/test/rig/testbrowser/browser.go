package testbrowser

import (
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// Browser is one tab. Its methods stop the test when they fail, and are not for use by several goroutines.
type Browser struct {
	t     testing.TB
	tools *devtools
	// Nudge is a script that Read and Until run before each look, such as one that makes the page poll at once.
	Nudge string
}

// New starts Chromium, or skips the test if there is none.
func New(t testing.TB) *Browser {
	t.Helper()
	return &Browser{t: t, tools: launch(t)}
}

// Call sends any command of the DevTools protocol, and decodes its reply into result unless that is nil.
func (b *Browser) Call(method string, params map[string]any, result any) {
	b.t.Helper()
	b.tools.call(method, params, result)
}

// Open goes to an address, and waits until the page has loaded.
func (b *Browser) Open(address string) {
	b.t.Helper()
	var reply struct{ LoaderID, ErrorText string }
	before := b.tools.loads
	if b.Call("Page.navigate", object{"url": address}, &reply); reply.ErrorText != "" {
		b.t.Fatalf("open %s: %s", address, reply.ErrorText)
	}
	// A move within the page has no loader, and loads nothing.
	b.wait(address+" to load", func() bool { return b.Eval("true") == true && (reply.LoaderID == "" || b.tools.loads > before) })
}

// OpenFile opens a file as a double click would.
func (b *Browser) OpenFile(path string) {
	b.t.Helper()
	path, err := filepath.Abs(path)
	must(b.t, err)
	b.Open((&url.URL{Scheme: "file", Path: path}).String())
}

// Eval returns a script's value as JSON would decode it. It waits for a promise.
func (b *Browser) Eval(expression string) any {
	b.t.Helper()
	var reply struct {
		Result           struct{ Value any }
		ExceptionDetails *struct{ Exception struct{ Description string } }
	}
	b.Call("Runtime.evaluate", object{"expression": expression, "returnByValue": true, "awaitPromise": true}, &reply)
	if reply.ExceptionDetails != nil {
		b.t.Fatalf("%s: %s", expression, reply.ExceptionDetails.Exception.Description)
	}
	return reply.Result.Value
}

// Text returns the text that the page shows.
func (b *Browser) Text() string {
	b.t.Helper()
	text, _ := b.Eval("document.body?.innerText").(string)
	return text
}

// Read waits until the page shows every phrase.
func (b *Browser) Read(phrases ...string) {
	b.t.Helper()
	for _, phrase := range phrases {
		b.watch(strconv.Quote(phrase), func() bool { return strings.Contains(b.Text(), phrase) })
	}
}

// Until waits until a script gives true.
func (b *Browser) Until(expression string) {
	b.t.Helper()
	b.watch(expression, func() bool { return b.Eval(expression) == true })
}

func (b *Browser) watch(what string, holds func() bool) {
	b.t.Helper()
	b.wait(what, func() bool {
		held := holds()
		if len(b.tools.complaints) > 0 {
			b.t.Fatalf("the page complains: %s", b.tools.complaints)
		}
		if !held && b.Nudge != "" {
			b.Eval(b.Nudge)
		}
		return held
	})
}

func (b *Browser) wait(what string, holds func() bool) {
	b.t.Helper()
	pause := 10 * time.Millisecond
	for giveUp := time.Now().Add(hang); !holds(); pause = min(2*pause, 200*time.Millisecond) {
		if time.Now().After(giveUp) {
			b.t.Fatalf("waited in vain for %s; the page shows:\n%s", what, b.Text())
		}
		time.Sleep(pause)
	}
}

// Complaints returns the uncaught errors so far, and what a security policy blocked.
func (b *Browser) Complaints() []string {
	b.t.Helper()
	b.Eval("true") // Takes in the events that wait in the pipe.
	return slices.Clone(b.tools.complaints)
}

// Requests returns the address of every request so far, the pages' own among them.
func (b *Browser) Requests() []string {
	b.t.Helper()
	b.Eval("true")
	return slices.Clone(b.tools.requests)
}

// Display sets the window's size in CSS pixels, and the colour scheme: light or dark.
func (b *Browser) Display(width, height int, scheme string) {
	b.t.Helper()
	b.Call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil)
	b.Media("screen", scheme)
}

// Media sets the CSS media type, screen or print, and the colour scheme.
func (b *Browser) Media(media, scheme string) {
	b.t.Helper()
	b.Call("Emulation.setEmulatedMedia", object{"media": media, "features": []object{{"name": "prefers-color-scheme", "value": scheme}}}, nil)
}

// Zone sets the time zone, by its IANA name.
func (b *Browser) Zone(name string) {
	b.t.Helper()
	b.Call("Emulation.setTimezoneOverride", object{"timezoneId": name}, nil)
}

// FitsWidth reports whether the page needs no sideways scrolling.
func (b *Browser) FitsWidth() bool {
	b.t.Helper()
	return b.Eval("document.documentElement.scrollWidth <= innerWidth") == true
}

// Screenshot returns what the window shows, as a PNG.
func (b *Browser) Screenshot() []byte {
	b.t.Helper()
	return b.capture("Page.captureScreenshot", object{})
}

// WholeScreenshot returns the page from top to bottom, as a PNG.
func (b *Browser) WholeScreenshot() []byte {
	b.t.Helper()
	clip := b.Eval("({x: 0, y: 0, width: innerWidth, height: document.documentElement.scrollHeight, scale: 1})")
	return b.capture("Page.captureScreenshot", object{"captureBeyondViewport": true, "clip": clip})
}

// PDF prints the page as a browser's dialog does by default: without backgrounds, on the paper that its CSS asks for.
func (b *Browser) PDF() []byte {
	b.t.Helper()
	return b.capture("Page.printToPDF", object{"preferCSSPageSize": true})
}

func (b *Browser) capture(method string, params object) []byte {
	b.t.Helper()
	var reply struct{ Data []byte }
	b.Call(method, params, &reply)
	return reply.Data
}

// Save writes what capture returns to a file in $SCREENSHOTS, for a person to look at. Without that variable it does nothing.
func (b *Browser) Save(name string, capture func() []byte) {
	b.t.Helper()
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		must(b.t, os.WriteFile(filepath.Join(dir, name), capture(), 0o600))
	}
}
