package e2e

import (
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var longInPlace = flag.Bool("long-in-place", false, "run the longer forms of the tests of in-place vaults too")

func skipUnlessLong(t *testing.T) {
	t.Helper()
	if !*longInPlace {
		t.Skip("runs with -long-in-place")
	}
}

// newSourceProvider starts a provider with further options, such as --source. It has env for its S3 credentials.
func newSourceProvider(t testing.TB, on chain, env []string, options ...string) *provider {
	t.Helper()
	p := &provider{chain: on, store: filepath.Join(t.TempDir(), "store"), party: testtool.NewParty(t)}
	p.party.Env = env
	var ready testtool.Object
	p.process, ready = p.party.Serve(on.with(slices.Concat([]string{"provider", "--store", p.store, "--listen", "127.0.0.1:0"}, options)...)...)
	p.url = ready.Text("url")
	return p
}

// sourcesAProvider is how many tests share a provider. It offers each a folder, which need not exist yet.
const sourcesAProvider = 32

var offered struct {
	sync.Mutex
	provider *provider
	folder   string
	taken    int
}

// offeredFolder is a source on a file system.
type offeredFolder struct {
	t         testing.TB
	provider  *provider
	name, dir string
}

// newOfferedFolder returns an empty, writable source at a provider on the shared devnet.
func newOfferedFolder(t testing.TB) offeredFolder {
	t.Helper()
	on := onDevnet(t).chain
	offered.Lock()
	defer offered.Unlock()
	if offered.taken%sourcesAProvider == 0 {
		shared.Lock()
		defer shared.Unlock()
		offered.folder = lasting{t}.TempDir()
		var options []string
		for i := range sourcesAProvider {
			options = append(options, "--source", fmt.Sprintf("s%d=%s/s%[1]d", i, offered.folder), "--source-writable", fmt.Sprint("s", i))
		}
		offered.provider = newSourceProvider(lasting{t}, on, nil, options...)
	}
	name := fmt.Sprint("s", offered.taken%sourcesAProvider)
	offered.taken++
	s := offeredFolder{t, offered.provider, name, filepath.Join(offered.folder, name)}
	must(t, os.Mkdir(s.dir, 0o755))
	return s
}

// offerAlone returns a read-only source at a provider of its own.
func offerAlone(t testing.TB, on chain, options ...string) offeredFolder {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "source")
	must(t, os.Mkdir(dir, 0o755))
	return offeredFolder{t, newSourceProvider(t, on, nil, append([]string{"--source", "data=" + dir}, options...)...), "data", dir}
}

func (s offeredFolder) path(name string) string { return filepath.Join(s.dir, name) }

// fill writes objects of noise.
func (s offeredFolder) fill(size int, names ...string) {
	s.t.Helper()
	for _, name := range names {
		write(s.t, s.path(name), random(name, size))
	}
}

func (s offeredFolder) remove(name string) {
	s.t.Helper()
	must(s.t, os.Remove(s.path(name)))
}

// copy returns a folder with the same objects.
func (s offeredFolder) copy() string {
	s.t.Helper()
	dir := filepath.Join(s.t.TempDir(), "copy")
	must(s.t, os.CopyFS(dir, os.DirFS(s.dir)))
	return dir
}

// newVault creates a vault that has not been scanned yet.
func (s offeredFolder) newVault(options ...string) *owner {
	s.t.Helper()
	return newOwner(s.t, s.provider, append([]string{"--in-place", s.name}, options...)...)
}

// anchored creates a vault, and scans the source into it.
func (s offeredFolder) anchored(options ...string) *owner {
	s.t.Helper()
	o := s.newVault(options...)
	has(s.t, o.scans(0, "[]"), "version", 1)
	return o
}

// scans runs a scan that must end with the code and report just these objects, each as path:change:accepted.
// It returns the summary.
func (o *owner) scans(code int, objects string, options ...string) testtool.Object {
	o.t.Helper()
	result := o.exits(code, append([]string{"scan"}, options...)...)
	equal(o.t, "the objects that the scan reports", reportedObjects(result), objects)
	return result.Last()
}

func reportedObjects(result testtool.Result) []string {
	return slices.Sorted(slices.Values(column(where(result.Objects(), "type", "object"), "path", "change", "accepted")))
}

// anchoredNames lists the objects of the latest version.
func (o *owner) anchoredNames() []string {
	o.t.Helper()
	return slices.Sorted(slices.Values(column(o.JSON("ls").Objects(), "path")))
}

// locatesRot expects the damage to be the one block of an object that holds the offset, and parity to have it.
func (o *owner) locatesRot(name string, offset int64) {
	o.t.Helper()
	files := where(o.exits(3, "locate").Objects(), "type", "file")
	if equal(o.t, "the damaged objects", column(files, "path", "mendable"), "["+name+":true]"); len(files) == 1 {
		equal(o.t, "the damaged ranges", column(nested(files[0], "ranges"), "offset", "length", "source"),
			fmt.Sprintf("[%d:%d:parity]", offset-offset%audit.BlockSize, audit.BlockSize))
	}
}

// scanDuring runs a script in a folder as a scan's command, which then stays running until during has returned.
func (o *owner) scanDuring(dir, script string, during func()) testtool.Result {
	o.t.Helper()
	stdin, goOn, err := os.Pipe()
	must(o.t, err)
	defer func() { _, _ = stdin.Close(), goOn.Close() }()
	o.Stdin = stdin
	scan := o.Start("--json", "scan", "--", "sh", "-c", `cd "$0" && `+script+` && echo the script has run && read -r line`, dir)
	awaitLog(scan, "the script has run")
	during()
	_, err = io.WriteString(goOn, "\n")
	must(o.t, err)
	return scan.Wait()
}

func awaitLog(process *testtool.Process, phrase string) {
	process.WaitUntil(phrase, func(output testtool.Result) bool { return strings.Contains(output.Stderr, phrase) })
}

// rot flips one bit of a file, and keeps its size, mode and time.
func rot(t testing.TB, path string, offset int64) {
	t.Helper()
	info, err := os.Stat(path)
	must(t, err)
	must(t, os.Chmod(path, 0o600))
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	must(t, err)
	_, err = file.WriteAt([]byte{read(t, path)[offset] ^ 1}, offset)
	must(t, err)
	must(t, file.Close())
	must(t, os.Chmod(path, info.Mode()))
	must(t, os.Chtimes(path, info.ModTime(), info.ModTime()))
}

// leavesUntouched holds the names, modes, times and bytes under a folder against what they were before the work.
func leavesUntouched(t testing.TB, dir string, work func()) {
	t.Helper()
	before := describeTree(t, dir)
	work()
	equal(t, "the source", describeTree(t, dir), before)
}

// largestUnder names the largest file that matches a glob, relative to the folder.
func largestUnder(t testing.TB, dir, glob string) (name string) {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(dir, glob))
	must(t, err)
	most := int64(-1)
	for _, path := range paths {
		if size := diskUse(t, path); size > most {
			name, most = filepath.ToSlash(path[len(dir)+1:]), size
		}
	}
	if name == "" {
		t.Fatalf("nothing in %s matches %s", dir, glob)
	}
	return name
}
