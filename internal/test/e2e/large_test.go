package e2e

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// Each benchmark tells one story and reports its figures, so run them with -benchtime 1x.

func scaled(full int64) int64 { return max(1, int64(float64(full)**scale)) }

// target reports a figure, and fails the benchmark if it is over its limit.
func target(b *testing.B, unit string, figure, limit int64) {
	b.Helper()
	b.ReportMetric(float64(figure), unit)
	between(b, unit, figure, 0, limit)
}

func goTree(b *testing.B) string {
	output, err := exec.Command("go", "env", "GOROOT").Output()
	must(b, err)
	tree, err := filepath.EvalSymlinks(strings.TrimSpace(string(output)))
	must(b, err)
	if *scale < 1 {
		return filepath.Join(tree, "src", "encoding")
	}
	return tree
}

func BenchmarkComesBackIdentical(b *testing.B) {
	for _, on := range bothChains {
		b.Run(on.name+"/go-tree", func(b *testing.B) {
			o, tree := newOwner(b, newProvider(b, on.start(b))), goTree(b)
			o.Dir = filepath.Dir(tree)
			roundTrip(b, o, filepath.Base(tree))
		})
		b.Run(on.name+"/1GiB-file", func(b *testing.B) {
			o := newOwner(b, newProvider(b, on.start(b)))
			o.fill("file", scaled(giB))
			roundTrip(b, o, "file")
		})
	}
}

func roundTrip(b *testing.B, o *owner, name string) {
	start := time.Now()
	stored := o.put(name)
	b.ReportMetric(time.Since(start).Seconds(), "put-s")
	b.ReportMetric(float64(stored.Int("files")), "files")
	b.ReportMetric(float64(stored.Int("bytes")), "bytes")
	b.ReportMetric(float64(diskUse(b, o.stored())), "stored-bytes")
	target(b, "proof-gas", o.audits("passed").Int("proof_gas"), 480_000)
	o.elsewhere().restores(name)
}

func BenchmarkInsert100BytesInto1GiB(b *testing.B) {
	o, size := newOwner(b, newProvider(b, newDevnet(b))), scaled(giB)
	o.fill("file", size)
	o.put("file")
	for i, how := range []string{"put", "edit", "recovered-put", "recovered-edit"} {
		at, insertion := size/2+int64(i)*size/16, random(how, 100)
		insert(b, o.path("file"), at, insertion)
		o.write("insertion", insertion)
		home, args := o, []string{"put", "file"}
		if strings.HasPrefix(how, "recovered") {
			home = o.elsewhere()
		}
		if strings.HasSuffix(how, "edit") {
			args = []string{"edit", "file", "--at", fmt.Sprint(at), "--insert", "insertion"}
		}
		result := home.JSON(args...).Last()
		target(b, how+"-bytes-up", result.Int("uploaded_bytes"), 2e6)
		target(b, how+"-bytes-down", result.Int("downloaded_bytes"), 2e6)
	}
	o.JSON("get", "--to", "got")
	o.JSON("verify", "file")
	now := time.Now()
	for _, name := range []string{"file", "got/file"} {
		must(b, os.Chtimes(o.path(name), now, now)) // An edit has a time of its own.
	}
	sameTree(b, o.path("file"), o.path("got/file"))
}

func insert(b *testing.B, path string, at int64, insertion []byte) {
	old, err := os.Open(path)
	must(b, err)
	writeStream(b, path+".new", io.MultiReader(io.LimitReader(old, at), strings.NewReader(string(insertion)), old))
	must(b, old.Close())
	must(b, os.Rename(path+".new", path))
}

func BenchmarkOneOf100000FilesChanged(b *testing.B) {
	o, files := newOwner(b, newProvider(b, newDevnet(b))), scaled(100_000)
	name := func(i int64) string { return fmt.Sprintf("many/%03d/file-%06d", i/300, i) }
	for i := range files {
		o.fill(name(i), 200)
	}
	has(b, o.put("many"), "files", files)
	o.write(name(files/2), []byte("changed"))
	start := time.Now()
	changed := o.put("many")
	b.ReportMetric(time.Since(start).Seconds(), "put-s")
	b.ReportMetric(float64(changed.Int("read_files")), "files-read")
	target(b, "bytes-up", changed.Int("uploaded_bytes"), 1e6)
	o.cats([]byte("changed"), name(files/2))
}

func BenchmarkFullCheckOf10GiB(b *testing.B) {
	o := newOwner(b, newProvider(b, newDevnet(b)))
	o.fill("file", scaled(10*giB))
	o.put("file")
	must(b, os.Remove(o.path("file")))
	start := time.Now()
	checked := o.audits("passed", "--full")
	b.ReportMetric(time.Since(start).Seconds(), "check-s")
	b.ReportMetric(float64(checked.Int("gas")), "gas")
	target(b, "received-bytes", checked.Int("downloaded_bytes"), 5e6)
}
