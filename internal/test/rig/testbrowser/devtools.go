// Package testbrowser drives one tab of headless Chromium, which can reach nothing but files and loopback.
package testbrowser

import (
	"bufio"
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// hang is how long to wait for the browser, or for a page, on a heavily loaded machine.
const hang = 2 * time.Minute

var must = testtool.Must

type object = map[string]any

// devtools speaks Chromium's DevTools protocol over a pipe, and notes the events that pass by.
type devtools struct {
	t        testing.TB
	commands *os.File
	pipe     *os.File
	replies  *bufio.Reader
	session  string
	lastID   int

	complaints, requests []string
	loads                int
}

func launch(t testing.TB) *devtools {
	t.Helper()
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
	must(t, errors.Join(cmd.Start(), theirIn.Close(), theirOut.Close()))
	t.Cleanup(func() { _, _, _ = cmd.Wait(), replies.Close(), os.RemoveAll(profile) })

	d := &devtools{t: t, commands: commands, pipe: replies, replies: bufio.NewReader(replies)}
	var tab struct{ TargetID, SessionID string }
	d.call("Target.createTarget", object{"url": "about:blank"}, &tab)
	d.call("Target.attachToTarget", object{"targetId": tab.TargetID, "flatten": true}, &tab)
	d.session = tab.SessionID
	for _, domain := range []string{"Runtime", "Log", "Page", "Network"} {
		d.call(domain+".enable", object{}, nil)
	}
	d.call("Emulation.setFocusEmulationEnabled", object{"enabled": true}, nil)
	return d
}

func (d *devtools) call(method string, params object, result any) {
	d.t.Helper()
	d.lastID++
	command := object{"id": d.lastID, "method": method, "params": params}
	if d.session != "" {
		command["sessionId"] = d.session
	}
	encoded, err := json.Marshal(command)
	must(d.t, err)
	_, err = d.commands.Write(append(encoded, 0))
	must(d.t, errors.Join(err, d.pipe.SetReadDeadline(time.Now().Add(hang))))
	for {
		line, err := d.replies.ReadString(0)
		must(d.t, err)
		var reply struct {
			ID            int
			Method        string
			Params        struct{ Request struct{ URL string } }
			Result, Error json.RawMessage
		}
		must(d.t, json.Unmarshal([]byte(line[:len(line)-1]), &reply))
		switch {
		case reply.Method == "Runtime.exceptionThrown", reply.Method == "Log.entryAdded" && !strings.Contains(line, `"source":"network"`):
			d.complaints = append(d.complaints, line)
		case reply.Method == "Network.requestWillBeSent":
			d.requests = append(d.requests, reply.Params.Request.URL)
		case reply.Method == "Page.loadEventFired":
			d.loads++
		case reply.ID != d.lastID:
		case reply.Error != nil:
			d.t.Fatalf("%s: %s", method, reply.Error)
		case result == nil:
			return
		default:
			must(d.t, json.Unmarshal(reply.Result, result))
			return
		}
	}
}
