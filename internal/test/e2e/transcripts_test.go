package e2e

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var updateTranscripts = flag.Bool("update", false, "write what the commands print into docs/tasks")

// A transcript is a console block in docs/tasks:
//
//	laptop$ COMMAND    runs in the home of that machine, and must exit 0 unless "echo $?" follows
//	server$ COMMAND &  keeps running
//	^C                 as the last line of output, stops the command
//
// All machines share one working folder, which stands for sending files between them.
var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n.*?^```$")
	commandLine  = regexp.MustCompile(`(?m)^([a-z-]*)\$ ((?:.*\\\n)*.*)\n`)

	// An identifier differs in each run, and later commands may use it.
	identifier = regexp.MustCompile(`0x[0-9a-fA-F]{8,}|` + loopback)
	// These differ in each run too, but no command uses them.
	variable = regexp.MustCompile(strings.Join([]string{
		`\d{4}-\d\d-\d\d[T ][\d:.]+(Z|\+09:00| UTC| JST)?`,
		`[\d.]+ ?([kKMG]i?B|B|m?s)\b`,
		`[\d,]+ gas`,
		`pack [0-9a-f]{12}\b`,
		// Where files are cut into chunks depends on the vault's key, and so does what a block holds.
		`(?m:^version 1  \S+  bytes (\d+-\d+ mendable from parity(, )?)+\n)+`,
	}, "|"))
)

const (
	echoExitCode = "echo $?"
	loopback     = `127\.0\.0\.1:\d+`
	// shownHome is the folder that a transcript shows in place of the test's temporary ones.
	shownHome = "/home/ann"
)

// TestTheTranscriptsAreTrue runs the task pages in the order of the manual's index, as a reader would.
func TestTheTranscriptsAreTrue(t *testing.T) {
	t.Parallel()
	docs := filepath.Join(testtool.Root(t), "docs")
	pages := regexp.MustCompile(`tasks/[\w-]+\.md`).FindAllString(string(read(t, filepath.Join(docs, "README.md"))), -1)
	all, err := os.ReadDir(filepath.Join(docs, "tasks"))
	must(t, err)
	equal(t, "the task pages in the index", len(pages), len(all))

	backups := newTerminal(t)
	for _, page := range pages {
		prepare, standsAlone := pagesAlone[strings.TrimSuffix(filepath.Base(page), ".md")]
		if !standsAlone {
			backups.replayPage(docs, page)
			continue
		}
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			terminal := newTerminal(t)
			prepare(t, terminal.dir)
			terminal.replayPage(docs, page)
		})
	}
}

// pagesAlone start servers of their own, and so follow no other page. Each has what prepares its working folder.
var pagesAlone = map[string]func(t *testing.T, dir string){
	"restic-repository": func(t *testing.T, dir string) { writeResticRepository(t, filepath.Join(dir, "restic-repo")) },
	"deal":              func(*testing.T, string) {},
	"choose-files":      onlyIfLong,
	"retention":         onlyIfLong,
	"fleet":             onlyIfLong,
	"browse": func(t *testing.T, dir string) {
		onlyIfLong(t, dir)
		fusermount := testtool.FUSE(t)
		t.Cleanup(func() { _ = exec.Command(fusermount, "-u", "-z", filepath.Join(dir, "backups")).Run() })
	},
}

func onlyIfLong(t *testing.T, _ string) {
	if !*updateTranscripts {
		testtool.SkipUnlessLong(t)
	}
}

func (term *terminal) replayPage(docs, page string) {
	path := filepath.Join(docs, page)
	text := string(read(term.t, path))
	matches(term.t, page, text, consoleBlock.String())
	text = consoleBlock.ReplaceAllStringFunc(text, func(block string) string { return term.replay(page, block) })
	if *updateTranscripts {
		write(term.t, path, []byte(text))
	}
}

// writeResticRepository lays out noise as restic would, so that no restic is needed.
func writeResticRepository(t *testing.T, dir string) {
	write(t, filepath.Join(dir, "config"), random("config", 155))
	for folder, size := range map[string]int{"keys": 450, "snapshots": 400, "index": 2 * kiB, "data": 3 * miB} {
		content := random(folder, size)
		name := fmt.Sprintf("%x", sha256.Sum256(content))
		if folder == "data" {
			folder = filepath.Join(folder, name[:2])
		}
		write(t, filepath.Join(dir, folder, name), content)
	}
}

// terminal runs the commands of transcripts.
type terminal struct {
	t           *testing.T
	dir         string
	env         []string
	identifiers map[string]string // from those that the pages show to those of this run
	exitCode    int               // of the last command
}

func newTerminal(t *testing.T) *terminal {
	if _, err := exec.LookPath("sh"); err != nil {
		testtool.Missing(t, "no sh")
	}
	dir, bin := t.TempDir(), t.TempDir()
	must(t, os.Symlink(testtool.Binary(t), filepath.Join(bin, "holdfast")))
	write(t, filepath.Join(dir, "Documents", "notes.txt"), []byte("Buy milk\n"))
	write(t, filepath.Join(dir, "Documents", "patent.pdf"), random("patent", 300*kiB))
	write(t, filepath.Join(dir, "Documents", "photos", "harbour.jpg"), random("harbour", 2*miB))
	webhook := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	t.Cleanup(webhook.Close)
	zone := "UTC"
	if hour := time.Now().UTC().Hour(); hour == 23 || hour < 3 {
		zone = "Asia/Tokyo" // It is day there, so no nightly schedule fires during the test.
	}
	return &terminal{
		t: t, dir: dir,
		env: []string{
			"PATH=" + bin + string(os.PathListSeparator) + os.Getenv("PATH"),
			"GORACE=atexit_sleep_ms=0",
			"TZ=" + zone,
		},
		identifiers: map[string]string{"127.0.0.1:9000": webhook.Listener.Addr().String()},
	}
}

// replay runs a block's commands, checks their output, and returns the block as this run would show it.
func (term *terminal) replay(page, block string) string {
	outputs := commandLine.Split(strings.TrimSuffix(block, "```"), -1)
	replayed := outputs[0]
	commands := commandLine.FindAllStringSubmatch(block, -1)
	for i, match := range commands {
		machine, command, shown := match[1], match[2], outputs[i+1]
		printed := term.run(machine, command, shown)
		if echoed := i+1 < len(commands) && commands[i+1][2] == echoExitCode; term.exitCode != 0 && !echoed {
			term.t.Fatalf("%s: %s\nexited %d, which the page does not show:\n%s", page, command, term.exitCode, printed)
		}
		if !*updateTranscripts && !slices.Equal(stableLines(printed), stableLines(shown)) {
			term.t.Fatalf("%s: %s\nprinted:\n%s\nbut the page shows:\n%s\nIf that is right, run this test with -update.", page, command, printed, shown)
		}
		term.learn(shown, printed)
		replayed += term.forPage(machine + "$ " + term.forRun(command) + "\n" + printed)
	}
	return replayed + "```"
}

// run returns what a command prints. One that keeps running has finished printing when it has printed all that is shown.
func (term *terminal) run(machine, command, shown string) string {
	before := term.exitCode
	if term.exitCode = 0; command == echoExitCode {
		return fmt.Sprintln(before)
	}
	command, stays := strings.CutSuffix(term.forRun(command), " &")
	shown, interrupted := strings.CutSuffix(shown, "^C\n")
	if stays || interrupted {
		command = "exec " + command // Signals must reach the command, not its shell.
	}
	shell := exec.Command("sh", "-c", "exec 2>&1; "+command)
	shell.Dir, shell.Env = term.dir, append(slices.Clone(term.env), "HOME="+filepath.Join(term.dir, "@"+machine))
	process := testtool.Start(term.t, shell)
	if !stays && !interrupted {
		term.exitCode = process.Wait().Code
		return term.hideFolders(process.Output().Stdout)
	}
	if *updateTranscripts {
		time.Sleep(5 * time.Second) // What is shown may be too short to wait for.
	}
	lines := strings.Count(shown, "\n")
	process.WaitUntil(shown, func(output testtool.Result) bool { return strings.Count(output.Stdout, "\n") >= lines })
	printed := term.hideFolders(process.Output().Stdout)
	if interrupted {
		term.exitCode, printed = process.Stop().Code, printed+"^C\n"
	}
	return printed
}

func (term *terminal) hideFolders(text string) string {
	return regexp.MustCompile(regexp.QuoteMeta(term.dir)+`(/@[a-z-]*)?`).ReplaceAllString(text, shownHome)
}

// learn pairs the identifiers that a page shows with those that were printed in their place.
// Each kind is paired apart, so that -update copes with most changes to the output.
func (term *terminal) learn(shown, printed string) {
	for _, kind := range []string{`0x\w{64}\b`, `0x\w{40}\b`, `0x\w{32}\b`, `0x\w{8}\b`, loopback} {
		pattern := regexp.MustCompile(kind)
		onPage, inRun := pattern.FindAllString(shown, -1), pattern.FindAllString(printed, -1)
		for i := range min(len(onPage), len(inRun)) {
			if _, known := term.identifiers[onPage[i]]; !known {
				term.identifiers[onPage[i]] = inRun[i]
			}
		}
	}
}

// forRun puts this run's identifiers into a command. A port that nothing has taken yet becomes any free one.
func (term *terminal) forRun(command string) string {
	return identifier.ReplaceAllStringFunc(command, func(shown string) string {
		if actual, known := term.identifiers[shown]; known {
			return actual
		} else if strings.HasPrefix(shown, "0x") {
			term.t.Fatalf("no earlier command printed %s, which this one uses: %s", shown, command)
		}
		return "127.0.0.1:0"
	})
}

// forPage puts back the ports that the pages show.
func (term *terminal) forPage(text string) string {
	return identifier.ReplaceAllStringFunc(text, func(actual string) string {
		for shown, known := range term.identifiers {
			if known == actual && !strings.HasPrefix(shown, "0x") {
				return shown
			}
		}
		return actual
	})
}

// stableLines leaves out of a command's output whatever differs between runs.
func stableLines(output string) (lines []string) {
	for line := range strings.Lines(variable.ReplaceAllString(identifier.ReplaceAllString(output, "ID"), "N")) {
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	return lines
}
