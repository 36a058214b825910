package auditor

import (
	"bufio"
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

type object = map[string]any

// browser drives one tab of headless Chromium over its DevTools pipe.
type browser struct {
	t        *testing.T
	commands *os.File
	replies  *bufio.Reader
	session  string
	lastID   int
	// complaints are the page's uncaught errors, and what its security policy blocked.
	complaints []string
}

func newBrowser(t *testing.T) *browser {
	if runtime.GOOS == "windows" {
		t.Skip("Go can't hand a child extra pipes on Windows")
	}
	path := testtool.Chromium(t)
	profile, err := os.MkdirTemp("", "holdfast-chromium-")
	must(t, err)
	args := []string{
		"--headless", "--remote-debugging-pipe", "--user-data-dir=" + profile, "--disable-gpu", "--disable-quic", "--no-first-run",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--hide-scrollbars",
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	theirIn, commands, err := os.Pipe()
	must(t, err)
	replies, theirOut, err := os.Pipe()
	must(t, err)
	cmd := exec.CommandContext(t.Context(), path, args...)
	// Chromium quits when the pipe closes, and takes its children with it.
	cmd.ExtraFiles, cmd.Cancel, cmd.WaitDelay = []*os.File{theirIn, theirOut}, commands.Close, 10*time.Second
	must(t, errors.Join(cmd.Start(), theirIn.Close(), theirOut.Close(), replies.SetReadDeadline(time.Now().Add(2*hang))))
	t.Cleanup(func() { _, _, _ = cmd.Wait(), replies.Close(), os.RemoveAll(profile) })

	b := &browser{t: t, commands: commands, replies: bufio.NewReader(replies)}
	var tab struct{ TargetID, SessionID string }
	b.call("Target.createTarget", object{"url": "about:blank"}, &tab)
	b.call("Target.attachToTarget", object{"targetId": tab.TargetID, "flatten": true}, &tab)
	b.session = tab.SessionID
	b.call("Runtime.enable", object{}, nil)
	b.call("Log.enable", object{}, nil)
	return b
}

func (b *browser) call(method string, params object, result any) {
	b.t.Helper()
	b.lastID++
	command := object{"id": b.lastID, "method": method, "params": params}
	if b.session != "" {
		command["sessionId"] = b.session
	}
	encoded, err := json.Marshal(command)
	must(b.t, err)
	_, err = b.commands.Write(append(encoded, 0))
	must(b.t, err)
	for {
		line, err := b.replies.ReadString(0)
		must(b.t, err)
		var reply struct {
			ID            int
			Method        string
			Result, Error json.RawMessage
		}
		must(b.t, json.Unmarshal([]byte(line[:len(line)-1]), &reply))
		switch {
		case reply.Method == "Runtime.exceptionThrown", reply.Method == "Log.entryAdded" && !strings.Contains(line, `"source":"network"`):
			b.complaints = append(b.complaints, line)
		case reply.ID != b.lastID:
		case reply.Error != nil:
			b.t.Fatalf("%s: %s", method, reply.Error)
		case result == nil:
			return
		default:
			must(b.t, json.Unmarshal(reply.Result, result))
			return
		}
	}
}

func (b *browser) eval(expression string) any {
	var reply struct{ Result struct{ Value any } }
	b.call("Runtime.evaluate", object{"expression": expression, "returnByValue": true}, &reply)
	return reply.Result.Value
}

// read waits until the page shows every phrase.
func (b *browser) read(phrases ...string) {
	b.t.Helper()
	for _, phrase := range phrases {
		eventually(b.t, strconv.Quote(phrase), func() bool {
			if len(b.complaints) > 0 {
				b.t.Fatalf("the page complains: %s", b.complaints)
			}
			// A tab that comes to the front polls at once, which spares the test the wait.
			text, _ := b.eval(`document.dispatchEvent(new Event("visibilitychange")), document.body?.innerText`).(string)
			if !strings.Contains(text, phrase) {
				time.Sleep(200 * time.Millisecond)
			}
			return strings.Contains(text, phrase)
		})
	}
}

func (b *browser) click(selector string) {
	b.t.Helper()
	if b.eval("document.querySelector("+strconv.Quote(selector)+").click(), true") != true {
		b.t.Fatalf("the page has no %s", selector)
	}
}

func (b *browser) display(width, height int, scheme string) {
	b.call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil)
	b.call("Emulation.setEmulatedMedia", object{"features": []object{{"name": "prefers-color-scheme", "value": scheme}}}, nil)
}

// look checks the page on a desktop and on a dark phone. It saves both views in $SCREENSHOTS, if that is set.
func (b *browser) look(name string) {
	b.t.Helper()
	for _, screen := range []struct {
		name, scheme, background string
		width, height            int
	}{{"desktop", "light", "rgb(245, 246, 248)", 1040, 760}, {"phone", "dark", "rgb(14, 17, 22)", 360, 980}} {
		b.display(screen.width, screen.height, screen.scheme)
		if b.eval("document.documentElement.scrollWidth <= innerWidth") != true {
			b.t.Errorf("%s is too wide for a %s", name, screen.name)
		}
		if got := b.eval("getComputedStyle(document.body).backgroundColor"); got != screen.background {
			b.t.Errorf("the %s background is %v", screen.scheme, got)
		}
		if dir := os.Getenv("SCREENSHOTS"); dir != "" {
			var shot struct{ Data []byte }
			b.call("Page.captureScreenshot", object{}, &shot)
			must(b.t, os.WriteFile(filepath.Join(dir, name+"-"+screen.name+".png"), shot.Data, 0o600))
		}
	}
}
