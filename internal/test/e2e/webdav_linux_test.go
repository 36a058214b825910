package e2e

import (
	"encoding/xml"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const markup = `<img src=x onerror=alert(1)>&amp;"'#?%2e`

// share is a vault that is served by WebDAV.
type share struct {
	*testtool.Process
	t             testing.TB
	url, password string
}

func (o *owner) serveWebDAV() share {
	process, ready := o.Serve("mount", "--webdav", "0")
	matches(o.t, "the password that was made up", ready.Text("password"), `^\w{26}$`)
	return share{process, o.t, ready.Text("url"), ready.Text("password")}
}

type davReply struct {
	*http.Response
	body string
	// broke is why the body ended early.
	broke error
}

// ask takes pairs of a header's name and its value.
func (s share) ask(method, path string, headers ...string) davReply {
	s.t.Helper()
	request, err := http.NewRequestWithContext(s.t.Context(), method, s.url+(&url.URL{Path: path}).EscapedPath(), nil)
	must(s.t, err)
	if s.password != "" {
		request.SetBasicAuth("anybody", s.password)
	}
	for pair := range slices.Chunk(headers, 2) {
		request.Header.Set(pair[0], pair[1])
	}
	response, err := http.DefaultClient.Do(request)
	must(s.t, err)
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	return davReply{response, string(body), err}
}

func (s share) list(path string) (names []string) {
	s.t.Helper()
	var listing struct {
		Links []string `xml:"response>href"`
	}
	must(s.t, xml.Unmarshal([]byte(s.ask("PROPFIND", path, "Depth", "1").body), &listing))
	for _, link := range listing.Links[1:] {
		name, err := url.PathUnescape(link)
		must(s.t, err)
		names = append(names, strings.TrimPrefix(name, path))
	}
	return slices.Sorted(slices.Values(names))
}

func (s share) rclone(args ...string) testtool.Result {
	s.t.Helper()
	program := testtool.CondaProgram(s.t, "rclone", "rclone")
	obscured := testtool.Start(s.t, exec.Command(program, "obscure", s.password)).Wait().Expect(0).Stdout
	cmd := exec.Command(program, append(args, "--config", "", "--retries", "1", "--low-level-retries", "2")...)
	cmd.Env = []string{"HOME=" + s.t.TempDir(), "RCLONE_WEBDAV_URL=" + s.url, "RCLONE_WEBDAV_USER=holdfast", "RCLONE_WEBDAV_PASS=" + strings.TrimSpace(obscured)}
	return testtool.Start(s.t, cmd).Wait()
}

func TestWebDAVNeedsItsPasswordAndChangesNothing(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	o.write("data/file", []byte("secret"))
	o.put("data")
	for _, address := range []string{"0.0.0.0:0", "[::]:0", "example.invalid:0"} {
		o.Run("mount", "--webdav", address).Expect(2, "only on loopback")
	}
	o.write("blank", []byte("\n"))
	o.Run("mount", "--webdav", "0", "--password-file", "blank").Expect(2, "empty")

	o.write("password", []byte("\ufeffcorrect horse \r\n"))
	process, ready := o.Serve("mount", "--webdav", "localhost:0", "--password-file", "password")
	s := share{process, t, ready.Text("url"), "correct horse"}
	for _, password := range []string{"", "correct", "correct horse2"} {
		for _, method := range []string{"GET", "PROPFIND", "OPTIONS"} {
			reply := share{nil, t, s.url, password}.ask(method, "/latest/data/file")
			equal(t, fmt.Sprintf("%s with the password %q", method, password), reply.StatusCode, http.StatusUnauthorized)
		}
	}
	for _, method := range []string{"PUT", "DELETE", "MKCOL", "MOVE", "COPY", "PROPPATCH", "LOCK", "POST"} {
		equal(t, method, s.ask(method, "/latest/data/file").StatusCode, http.StatusMethodNotAllowed)
	}
	equal(t, "the class", s.ask("OPTIONS", "/").Header.Get("DAV"), "1")
	equal(t, "a listing of any depth", s.ask("PROPFIND", "/", "Depth", "infinity").StatusCode, http.StatusForbidden)
	equal(t, "the file", s.ask("GET", "/latest/data/file").body, "secret")
	equal(t, "the password is printed", strings.Contains(s.Stop().Expect(0).String(), "horse"), false)
}

func TestWebDAVKeepsNamesAsTextAndFollowsNoLink(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	names := append(slices.Clone(oddNames), markup, "clash.rclonelink", "page.html")
	for _, name := range names {
		o.write("odd/"+name, []byte(name))
	}
	o.write("outside", []byte("not in the vault"))
	must(t, os.Symlink(o.path("outside"), o.path("odd/link")))
	must(t, os.Symlink("hidden", o.path("odd/clash")))
	must(t, unix.Mkfifo(o.path("odd/pipe"), 0o600))
	o.put("odd")
	s := o.serveWebDAV()

	equal(t, "the top", append(s.list("/"), s.list("/versions/")...), "[latest/ versions/ 1/]")
	equal(t, "the listing", s.list("/latest/odd/"), slices.Sorted(slices.Values(append(names, "link.rclonelink"))))
	for _, name := range names {
		equal(t, "the file "+name, s.ask("GET", "/versions/1/odd/"+name).body, name)
	}
	equal(t, "a link", s.ask("GET", "/latest/odd/link.rclonelink").body, o.path("outside"))
	for _, path := range []string{"/latest/odd/link", "/latest/odd/pipe", "/latest/../../outside", "/latest/odd/page.html.rclonelink", "/latest/odd/link/.rclonelink"} {
		equal(t, path, s.ask("GET", path).StatusCode, http.StatusNotFound)
	}
	page := s.ask("GET", "/latest/odd/")
	isText(t, "the page", page.body)
	equal(t, "the page has a name as markup", strings.Contains(page.body, "<img"), false)
	matches(t, "the page", page.body, `&lt;img src=x`)
	stored := s.ask("GET", "/latest/odd/page.html").Header
	equal(t, "a stored page", []string{stored.Get("Content-Type"), stored.Get("Content-Disposition")}, "[application/octet-stream attachment]")
	s.Stop().Expect(0, "can't show this pipe", "can't show this symlink")
}

func TestWebDAVJoinsNoPartsOfTwoVersions(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	store := func(content string) {
		o.write("data/file", []byte(content))
		must(t, os.Chtimes(o.path("data/file"), time.Time{}, time.Unix(1e9, 0)))
		o.put("data")
	}
	o.write("data/same", []byte("0123"))
	store("aaaa")
	s := o.serveWebDAV()
	s.list("/latest/data/")
	first := s.ask("GET", "/latest/data/file", "Range", "bytes=0-1")
	equal(t, "the first part", first.body, "aa")
	store("bbbb")
	eventually(t, "version 2", func() bool { return len(s.list("/versions/")) == 2 })
	equal(t, "the second part", s.ask("GET", "/latest/data/file", "Range", "bytes=2-").StatusCode, http.StatusPreconditionFailed)
	equal(t, "a part of a file that has not changed", s.ask("GET", "/latest/data/same", "Range", "bytes=2-").body, "23")
	s.list("/latest/data/")
	equal(t, "a part after a new listing", s.ask("GET", "/latest/data/file", "Range", "bytes=2-").body, "bb")
	for _, condition := range [][]string{
		{"Range", "bytes=2-", "If-Range", first.Header.Get("ETag")},
		{"If-None-Match", first.Header.Get("ETag")},
		{"If-Modified-Since", first.Header.Get("Last-Modified")},
	} {
		equal(t, fmt.Sprint("a request with ", condition), s.ask("GET", "/latest/data/file", condition...).body, "bbbb")
	}
}

func TestRcloneCopiesAVaultAndFailsAtDamage(t *testing.T) {
	t.Parallel()
	testtool.CondaProgram(t, "rclone", "rclone")
	o := newOwner(t, onDevnet(t), "--parity", "0")
	writeSample(t, o.path("data"))
	for _, name := range []string{markup, "日本語", " padded ", "-rf"} {
		o.write("data/"+name, []byte(name))
	}
	o.put("data")
	_, data, _ := o.putAlone("data/victim", 3*miB)
	s := o.serveWebDAV()

	o.flip(data, data.blocks/2)
	copyTo := func(dir string) testtool.Result {
		return s.rclone("copy", ":webdav:latest/data", o.path(dir), "--links", "--create-empty-src-dirs", "--multi-thread-cutoff", "1M", "--multi-thread-chunk-size", "256k")
	}
	equal(t, "rclone succeeds with a damaged file", copyTo("partial").Code == 0, false)
	absent(t, o.path("partial/victim"))
	sameBytes(t, "the file beside it", string(read(t, o.path("partial/notes.txt"))), []byte("notes\n"))
	whole := s.ask("GET", "/latest/data/victim")
	equal(t, "the download ends as if it were whole", whole.StatusCode == http.StatusOK && whole.broke == nil, false)
	if whole.StatusCode == http.StatusOK {
		sameBytes(t, "its beginning", whole.body, read(t, o.path("data/victim"))[:len(whole.body)])
		rest := s.ask("GET", "/latest/data/victim", "Range", fmt.Sprintf("bytes=%d-", len(whole.body)))
		equal(t, "the rest", fmt.Sprint(rest.StatusCode, rest.broke), "500 <nil>")
	}

	o.flip(data, data.blocks/2)
	copyTo("copy").Expect(0)
	testtool.Start(t, exec.Command("diff", "--recursive", "--no-dereference", o.path("data"), o.path("copy"))).Wait().Expect(0)
	source, err := os.Stat(o.path("data/victim"))
	must(t, err)
	copied, err := os.Stat(o.path("copy/victim"))
	must(t, err)
	equal(t, "the copy's time", copied.ModTime().Unix(), source.ModTime().Unix())
	s.password += "x"
	matches(t, "rclone with a wrong password", s.rclone("lsf", ":webdav:").Stderr, "401")
}
