package main

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

var goWords = regexp.MustCompile(`strconv|invalid syntax|\btime: |parsing |json: cannot|invalid character|parse "|parse error|hex string|` +
	`encoding/|JSON input|Go (struct|value)|base64|common\.|%!`)

// runInProcess runs a command line with the real commands.
func runInProcess(ctx context.Context, env map[string]string, args ...string) (code int, stdout, stderr string) {
	var out, errOut strings.Builder
	a := newApp(strings.NewReader(""), &out, &errOut, func(name string) string { return env[name] })
	code = a.run(ctx, a.commands(), args)
	return code, out.String(), errOut.String()
}

func realRoot() *cobra.Command {
	a := newApp(nil, io.Discard, io.Discard, os.Getenv)
	return a.newRoot(a.commands())
}

func TestNoFlagAnswersInGosWords(t *testing.T) {
	t.Parallel()
	refused := 0
	eachCommand(realRoot(), func(cmd *cobra.Command) {
		cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
			for _, value := range []string{"", "x", "-1", "1.5", "99999999999999999999", `a"b`, "1e999", "0x", "1 d d"} {
				typed := cmd.ParseFlags([]string{"--" + flag.Name + "=" + value})
				if typed == nil {
					continue
				}
				refused++
				// A variable and config.toml both go through setFlag.
				err := errors.Join(cmd.FlagErrorFunc()(cmd, typed), setFlag(flag, []string{value}))
				if goWords.MatchString(err.Error()) || !strings.Contains(err.Error(), "--"+flag.Name) {
					t.Errorf("%s: %v", cmd.CommandPath(), err)
				}
			}
		})
	})
	if refused < 500 {
		t.Errorf("only %d values were refused", refused)
	}
}

func TestNoFileOrReplyIsRefusedInGosWords(t *testing.T) {
	t.Parallel()
	website := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "<html>") }))
	defer website.Close()
	check := func(home string, args ...string) {
		t.Helper()
		code, _, stderr := runInProcess(t.Context(), map[string]string{"HOLDFAST_HOME": home}, args...)
		if code == exitOK || goWords.MatchString(stderr) {
			t.Errorf("%q: exit code %d, %s", args, code, stderr)
		}
	}
	id, address := "0x"+strings.Repeat("1", 64), "0x"+strings.Repeat("1", 40)
	for _, rpc := range []string{website.URL, ":x", "http://[", "%zz"} {
		check(t.TempDir(), "history", "--vault", id, "--contract", address, "--rpc", rpc)
	}
	for _, rest := range []string{``, `,}`, `,"contract":"0x12"}`, `,"contract":"12"}`, `,"contract":7}`, `,"time":"noon","format":"x"}`} {
		for file, args := range map[string][]string{
			"grant":               {"watch", "--schedule", "@daily", "--grant", "FILE"},
			"receipt":             {"receipt", "--check", "FILE", "--file", "FILE"},
			"key":                 {"recover", "--key-file", "FILE"},
			"config.toml":         {"status"},
			"deployed.json":       {"history", "--vault", id},
			"local/services.json": {"history"},
		} {
			home := t.TempDir()
			path := filepath.Join(home, file)
			must(os.MkdirAll(filepath.Dir(path), 0o700))
			must(os.WriteFile(path, []byte(`{"holdfast_grant":1,"holdfast_receipt":1`+rest), 0o600))
			for i := range args {
				args[i] = strings.Replace(args[i], "FILE", path, 1)
			}
			check(home, args...)
		}
	}
}

func TestHelpFitsTheLine(t *testing.T) {
	t.Parallel()
	eachCommand(realRoot(), func(cmd *cobra.Command) {
		_, help, _ := runInProcess(t.Context(), nil, append(strings.Fields(cmd.CommandPath())[1:], "--help")...)
		if !strings.Contains(help, "Usage:") {
			t.Errorf("%s printed %q", cmd.CommandPath(), help)
		}
		for line := range strings.SplitSeq(help, "\n") {
			if len([]rune(line)) > 120 {
				t.Errorf("%s: %s", cmd.CommandPath(), line)
			}
		}
	})
}

func TestWrap(t *testing.T) {
	for text, want := range map[string]string{
		"short\n":                        "short\n",
		"  -  one two three four":        "  -  one two three\n     four",
		"one two three four five six":    "one two three four\nfive six",
		"  --to dir   where it all goes": "  --to dir   where\n             it all\n             goes",
		"  holdfast get --to restored":   "  holdfast get \\\n    --to restored",
		"in /a/path/that/is/too/long ok": "in\n/a/path/that/is/too/long\nok",
	} {
		if got := wrap(text, 20); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnErrorIsWrappedOnlyOnATerminal(t *testing.T) {
	for terminal, lines := range map[bool]int{false: 1, true: 2} {
		var out strings.Builder
		(&console{out: &out, terminal: terminal}).printError(errors.New(strings.Repeat("word ", 30)))
		if got := strings.Count(out.String(), "\n"); got != lines {
			t.Errorf("terminal %t: got %q", terminal, out.String())
		}
	}
}

func TestALogIsWrappedOnlyOnATerminal(t *testing.T) {
	for terminal, lines := range map[bool]int{true: 3, false: 1} {
		var screen strings.Builder
		stderr := &console{out: &screen, terminal: terminal}
		log := zerolog.New(stderr.textLog(func(string) string { return "" })).With().Timestamp().Logger()
		log.Warn().Str("vault", "0x"+strings.Repeat("ab", 32)).Msg(strings.Repeat("word ", 50))
		text := screen.String()
		if strings.Count(text, "\n") != lines || strings.Count(text, "word") != 50 || !strings.HasSuffix(text, "vault=0xabababab\n") {
			t.Errorf("got %q", text)
		}
		if terminal && wrap(text, lineWidth) != text {
			t.Errorf("too wide: %q", text)
		}
	}
}
