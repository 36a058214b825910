package e2e

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/minio/minio-go/v7"

	"github.com/holdfast-audit/holdfast/internal/s3client"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testbucket"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// frontedBucket is versitygw behind a proxy, which adds the cold storage that it lacks.
type frontedBucket struct {
	testbucket.Bucket
	t      testing.TB
	client *s3client.Client
	url    string
	// frozen says that the keys which end with .cold are listed as GLACIER, and can't be read.
	frozen             atomic.Bool
	laterPages, writes atomic.Int64
}

var listedCold = regexp.MustCompile(`(?s)(\.cold</Key>.*?<StorageClass>)\w+`)

func newFrontedBucket(t testing.TB) *frontedBucket {
	t.Helper()
	b := &frontedBucket{Bucket: testbucket.New(t), t: t}
	var err error
	b.client, err = s3client.Connect(b.Location, s3client.Config(b.Config), true)
	must(t, err)
	t.Cleanup(b.client.Close)
	target, err := url.Parse(b.Config.Endpoint)
	must(t, err)
	proxy := httputil.NewSingleHostReverseProxy(target) // It keeps the Host header, which is signed.
	proxy.ModifyResponse = b.listAsCold
	proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.Method != http.MethodGet && r.Method != http.MethodHead:
			b.writes.Add(1)
		case r.URL.Query().Has("continuation-token"):
			b.laterPages.Add(1)
		case r.Method == http.MethodGet && b.frozen.Load() && strings.HasSuffix(r.URL.Path, ".cold"):
			w.Header().Set("Content-Type", "application/xml")
			w.WriteHeader(http.StatusForbidden)
			_, _ = io.WriteString(w, "<Error><Code>InvalidObjectState</Code><Message>The operation is not valid for the object's storage class</Message></Error>")
			return
		}
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(front.Close)
	b.url = front.URL
	return b
}

func (b *frontedBucket) listAsCold(reply *http.Response) error {
	if !b.frozen.Load() || !reply.Request.URL.Query().Has("list-type") {
		return nil
	}
	listing, err := io.ReadAll(reply.Body)
	_ = reply.Body.Close() // it was only read
	listing = listedCold.ReplaceAll(listing, []byte("${1}GLACIER"))
	reply.Body = io.NopCloser(bytes.NewReader(listing))
	reply.Header.Set("Content-Length", strconv.Itoa(len(listing)))
	return err
}

func (b *frontedBucket) env() []string {
	return []string{
		"AWS_ACCESS_KEY_ID=" + b.Config.AccessKey, "AWS_SECRET_ACCESS_KEY=" + b.Config.SecretKey, "AWS_SESSION_TOKEN=", "AWS_REGION=" + b.Config.Region,
	}
}

func (b *frontedBucket) put(key string, content []byte, options minio.PutObjectOptions) {
	b.t.Helper()
	options.DisableContentSha256 = true
	_, err := b.client.Client.PutObject(b.t.Context(), b.client.Bucket, key, bytes.NewReader(content), int64(len(content)), options)
	must(b.t, err)
}

func (b *frontedBucket) remove(key string) {
	b.t.Helper()
	must(b.t, b.client.RemoveObject(b.t.Context(), b.client.Bucket, key, minio.RemoveObjectOptions{}))
}

// offer makes a prefix a writable source. Its dir is where the server keeps the objects.
func (b *frontedBucket) offer(on chain, prefix string) offeredFolder {
	b.t.Helper()
	p := newSourceProvider(b.t, on, b.env(), "--source", "data="+b.Location+"/"+prefix, "--source-writable", "data", "--s3-endpoint", b.url)
	return offeredFolder{b.t, p, "data", filepath.Join(b.Dir, prefix)}
}

func (b *frontedBucket) newRestic(prefix string) backupTool {
	b.t.Helper()
	restic := resticAt(b.t, "s3:"+b.Config.Endpoint+"/bucket/"+prefix, b.env()...)
	must(b.t, fs.WalkDir(os.DirFS(emptyRestic), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			b.put(prefix+"/"+name, read(b.t, filepath.Join(emptyRestic, name)), minio.PutObjectOptions{})
		}
		return err
	}))
	return restic
}

func TestInPlaceResticInABucket(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	b := newFrontedBucket(t)
	restic, size := b.newRestic("repo"), int64(20*miB) // So large a pack is put back in several parts.
	restic.backUp("monday", 10*kiB)
	b.put("repo-of-another/config", []byte("shares the prefix's letters"), minio.PutObjectOptions{})
	s := b.offer(onDevnet(t).chain, "repo")
	o := s.newVault()
	has(t, o.scans(0, "[]"), "added", 6)
	restic.backUp("tuesday", size)
	has(t, o.JSON(restic.pruneUnderScan()...).Last(), "version", 2, "altered", 0)
	o.audits("passed")

	name, spare := largestUnder(t, s.dir, restic.dataGlob), s.copy()
	rot(t, s.path(name), 200_000)
	o.audits("failed", "--path", name)
	o.locatesRot(name, 200_000)
	equal(t, "the writes before a repair", b.writes.Load(), 0)
	has(t, o.JSON("repair", "--write").Last(), "objects", "["+name+"]", "sources", "[parity]")
	// The bucket gives the mended object a new time, which is no alteration.
	has(t, o.scans(0, "[]"), "read_bytes", 0)

	b.remove("repo/" + name)
	o.scans(3, "["+name+":removed:false]")
	o.JSON("repair", "--write", "--from", spare)
	restic.run(restic.check...)
	o.scans(0, "[]")
	has(t, o.JSON("status").Last(), "profile", "restic", "state", "passed")
}

func TestInPlaceUpOnABucket(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	b := newFrontedBucket(t)
	b.newRestic("repo").backUp("monday", 10*kiB)
	o := &owner{Party: testtool.NewParty(t), t: t}
	o.Env = b.env()
	o.Run("up", "--once", "--in-place", "s3://bucket/mistyped", "--s3-endpoint", b.url).Expect(1, "holds no objects")
	matches(t, "the first run", o.says(0, "up", "--once", "--in-place", "s3://bucket/repo", "--s3-endpoint", b.url), `(?s)6 objects.*round 1 passed`)
	has(t, o.scans(0, "[]"), "objects", 6, "changed", false)
	equal(t, "the writes", b.writes.Load(), 0)
	if noted := read(t, filepath.Join(o.Home, "local", "source.json")); bytes.Contains(noted, []byte(b.Config.SecretKey)) {
		t.Errorf("the home holds the bucket's secret: %s", noted)
	}

	// A job from cron often lacks the variables that the first run had.
	o.Env = append(o.Env, "AWS_SECRET_ACCESS_KEY=")
	o.Run("scan").Expect(1, "credentials")
	has(t, o.JSON("status").Last(), "state", "unknown")
}

func TestInPlaceOddKeysOnSeveralPages(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	b := newFrontedBucket(t)
	// These are left out, and put the end of the first page among the keys that count.
	for i := range 995 {
		write(t, filepath.Join(b.Dir, "site", "0", strconv.Itoa(i)), nil)
	}
	keys := []string{"100%", "100%25", "a b", "a&<b>", "a+b", "a-b", "a.txt", "a/b", "q?x=1#y", "é/日本語"}
	for _, key := range keys {
		b.put("site/"+key, []byte(key), minio.PutObjectOptions{})
	}
	page := minio.PutObjectOptions{
		ContentType: "text/html", ContentEncoding: "gzip", CacheControl: "max-age=60", ContentDisposition: "inline", ContentLanguage: "de",
		UserMetadata: map[string]string{"Author": "somebody"}, UserTags: map[string]string{"keep": "10 years"},
	}
	b.put("site/index.html", []byte("<html>a page</html>"), page)
	b.put("site/empty.html", nil, page)
	b.put("site/empty", nil, minio.PutObjectOptions{})
	b.put("site/folder/", nil, minio.PutObjectOptions{})
	keys = slices.Sorted(slices.Values(append(keys, "index.html", "empty.html", "empty")))
	headers := func() string {
		object, err := b.client.StatObject(t.Context(), b.client.Bucket, "site/index.html", minio.StatObjectOptions{})
		must(t, err)
		tags, err := b.client.GetObjectTagging(t.Context(), b.client.Bucket, "site/index.html", minio.GetObjectTaggingOptions{})
		must(t, err)
		return fmt.Sprint(object.Metadata, tags.ToMap())
	}
	before := headers()

	s := b.offer(onDevnet(t).chain, "site")
	o := s.anchored("--exclude", "/0/", "--parity", "100")
	between(t, "the requests for later pages", b.laterPages.Load(), 1, 100)
	equal(t, "what is anchored", o.anchoredNames(), keys)
	o.audits("passed")

	rot(t, s.path("index.html"), 0)
	for _, key := range []string{"100%25", "a+b", "empty", "é/日本語"} {
		b.remove("site/" + key)
	}
	o.scans(3, "[100%25:removed:false a+b:removed:false empty:removed:false é/日本語:removed:false]")
	has(t, o.JSON("repair", "--write").Last(), "objects", "[100%25 a+b empty index.html é/日本語]")
	has(t, o.JSON("verify", s.dir).Last(), "files", len(keys))
	equal(t, "the headers of the mended page", headers(), before)
	has(t, o.scans(0, "[]"), "added", 0)
}

func TestInPlaceColdStorage(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	b := newFrontedBucket(t)
	b.put("archive/warm", []byte("warm"), minio.PutObjectOptions{})
	b.put("archive/old.cold", []byte("cold"), minio.PutObjectOptions{})
	b.frozen.Store(true)
	// A chain of its own is little ahead of the clock, so that a deadline passes soon.
	o := b.offer(newDevnet(t), "archive").newVault("--window", "2s")
	isLeftOut := func() {
		t.Helper()
		objects := where(o.exits(4, "scan", "--accept").Objects(), "type", "object")
		matches(t, "the scan's findings", fmt.Sprint(column(objects, "path", "change", "detail")), `^\[old.cold:unaudited:it is in cold storage[^:]*]$`)
	}
	isLeftOut()
	equal(t, "what is anchored", o.anchoredNames(), "[warm]")
	o.stands("unknown", "[scan_partial]")

	b.frozen.Store(false)
	has(t, o.scans(0, "[]"), "added", 1)

	// An anchored object that a lifecycle rule moves is neither lost nor proved.
	b.frozen.Store(true)
	isLeftOut()
	o.audits("missed")
	o.Run("repair", "--write").Expect(1, "cold storage")
	equal(t, "the writes", b.writes.Load(), 0)
	equal(t, "what is anchored", o.anchoredNames(), "[old.cold warm]")
}
