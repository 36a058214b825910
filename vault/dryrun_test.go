package vault

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

func contentsOf(t *testing.T, dirs ...string) map[string][32]byte {
	files := map[string][32]byte{}
	for _, dir := range dirs {
		check(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				files[path] = sha256.Sum256(must(os.ReadFile(path)))
			}
			return err
		}))
	}
	return files
}

// settle waits until a file's stamp can be trusted.
func settle(t *testing.T, path string) {
	for trusted := false; !trusted; time.Sleep(20 * time.Millisecond) {
		check(t, folder.Walk(t.Context(), path, "f", folder.WalkOptions{}, func(item *folder.Item) error {
			trusted = item.Stamp.Trusted
			return nil
		}))
	}
}

func TestAPreviewSaysWhatThePutDoesAndChangesNothing(t *testing.T) {
	eachScheme(t, func(t *testing.T, scheme audit.Scheme) {
		r := newRig(t, withScheme(scheme), func(o *Options) { o.GroupSize = 2 })
		docs, image := r.fill("docs", "a", "old/b", "old/c", "old/d"), randomBytes(1, largeFile)
		for range 2 {
			image[0]++
			r.store("docs/image", image)
		}
		image[0]++
		check(t, os.RemoveAll(filepath.Join(docs, "old")))
		r.writeLocal("docs/image", image)
		settle(t, r.writeLocal("docs/new/e", randomBytes(2, 300_000)))
		before := contentsOf(t, r.config.Home, r.provider.path(r.ID(), "packs"))

		preview := must(r.PreviewPut(t.Context(), []string{docs}, PutOptions{}))
		stream := must(r.PreviewStream(t.Context(), "docs/image", bytes.NewReader(image)))
		if !maps.Equal(before, contentsOf(t, r.config.Home, r.provider.path(r.ID(), "packs"))) || preview.Changed || preview.Version != 2 {
			t.Errorf("a preview changed the home or the provider: %+v", preview)
		}
		var changes []string
		for _, c := range preview.Changes {
			changes = append(changes, c.Change+" "+c.Path)
		}
		if got := strings.Join(changes, ", "); got != "metadata docs, modified docs/image, added docs/new, removed docs/old" {
			t.Errorf("the changes are %s", got)
		}
		whole := WholeUpload{"docs/image", largeFile, 2}
		if !slices.Contains(stream.WholeUploads, whole) || stream.Uploaded < largeFile {
			t.Errorf("the stream's preview is %+v", stream)
		}

		put := r.putPaths(docs)
		summary := func(r Result) string {
			return fmt.Sprint(r.Files, r.Bytes, r.ReadFiles, r.AddedFiles, r.ChangedFiles, r.RemovedFiles, r.Suspect, r.Before, r.Warnings, r.WholeUploads)
		}
		if summary(preview.Result) != summary(put) || !put.Suspect || !slices.Contains(put.WholeUploads, whole) {
			t.Errorf("the preview said %s, and the put %s", summary(preview.Result), summary(put))
		}
		if off := float64(preview.Uploaded) / float64(put.Uploaded); off < 0.95 || off > 1.05 {
			t.Errorf("the preview said %d bytes, and the put sent %d", preview.Uploaded, put.Uploaded)
		}
		if again := must(r.PreviewPut(t.Context(), []string{docs}, PutOptions{})); len(again.Changes) > 0 || again.Uploaded != 0 {
			t.Errorf("with nothing to store, the preview is %+v", again)
		}
	})
}

func TestAPreviewLeavesNoNoteOfWhereANameCameFrom(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.putPaths(r.fill("docs", "a"))
	moved, other := filepath.Join(r.source, "moved"), r.clone()
	check(t, os.Rename(filepath.Join(r.source, "docs"), moved))
	for _, home := range []*rig{r, other} {
		home.expect("docs/a", 0, []byte("a"))
		before := contentsOf(t, home.config.Home)
		preview := must(home.PreviewPut(t.Context(), []string{moved}, PutOptions{As: "docs"}))
		if len(preview.Warnings) != 1 || !maps.Equal(before, contentsOf(t, home.config.Home)) {
			t.Errorf("the preview changed the home, or did not warn: %+v", preview)
		}
	}
}

func TestAWholeUploadIsAnnouncedOnlyWhenItHappens(t *testing.T) {
	t.Parallel()
	r, image := newRig(t, func(o *Options) { o.GroupSize = 2 }), randomBytes(1, largeFile)
	var log bytes.Buffer
	r.log = zerolog.New(zerolog.SyncWriter(&log))
	edit := func() Result {
		image[0]++
		return must(r.Edit(t.Context(), "image", Splice{Delete: 1, Insert: bytes.NewReader(image[:1])}))
	}
	stream := func() Result {
		image[0]++
		return must(r.PutStream(t.Context(), "image", bytes.NewReader(image)))
	}
	for revision, change := range []func() Result{stream, stream, edit, edit, stream} {
		log.Reset()
		result, want := change(), revision == 2 || revision == 4
		if announced := strings.Contains(log.String(), "group size of 2"); announced != want || (len(result.WholeUploads) == 1) != want ||
			revision > 0 && (result.Uploaded > largeFile) != want {
			t.Errorf("revision %d: announced %v, %+v", revision, announced, result)
		}
	}
}

func TestIgnoringTheChangeTimeHidesARewriteOnlyWhileItIsAskedFor(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	path := r.writeLocal("f", []byte("one"))
	settle(t, path)
	r.putPaths(path)
	modified := must(os.Stat(path)).ModTime()
	r.writeLocal("f", []byte("two"))
	check(t, os.Chtimes(path, modified, modified))
	settle(t, path)
	lax := func() Result { return must(r.Put(t.Context(), []string{path}, PutOptions{IgnoreCtime: true})) }
	for range 2 {
		if result := lax(); result.ReadFiles != 0 || result.Changed {
			t.Fatalf("ignoring the change time gave %+v", result)
		}
	}
	r.putPaths(path)
	r.expect("f", 0, []byte("two"))
	r.writeLocal("f", []byte("333"))
	lax()
	r.expect("f", 0, []byte("333"))
}

func TestTheFirstReleasesStampsStillSpareAReading(t *testing.T) {
	t.Parallel()
	item := &folder.Item{Path: "f", Stamp: folder.Stamp{Bytes: [folder.StampSize]byte{20: 1}}}
	home, name, old := t.TempDir(), sha256.Sum256([]byte("root")), strictFingerprintOf(item, catalog.Ref{})
	check(t, stampCache(home).Write(name[:], old[:]))
	s := loadStamps(snapshot{home: home, limits: defaultLimits}, "root", false)
	defer s.before.close()
	if kept := s.vouchFor(item, catalog.Ref{}); kept == nil || *kept != fingerprintOf(item, catalog.Ref{}) {
		t.Errorf("the stamp gave %x", kept)
	}
	if item.Stamp.Bytes[20]++; s.vouchFor(item, catalog.Ref{}) != nil {
		t.Error("it vouches for another change time")
	}
}
