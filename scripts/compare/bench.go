package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	mathrand "math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// bench holds the programs, their servers, and a folder that is removed at the end. Any failure ends the run.
type bench struct {
	options
	ctx  context.Context
	work string
	// programs has the peers that were asked for, and then the holdfasts.
	programs, holdfasts []*program
	servers             []*exec.Cmd
	// environment is added to that of each program that starts.
	environment []string
	// table has the rows that are being measured, and printed the earlier ones.
	table, printed table
}

func (b *bench) start() {
	b.work = must.Get(os.MkdirTemp(must.Get(filepath.Abs(cmp.Or(b.dir, os.TempDir()))), "holdfast-compare-"))
	if b.restic != "" {
		b.addRestic()
	}
	if b.kopia != "" {
		b.addKopia()
	}
	if len(b.binaries) == 0 {
		built := b.newPath()
		b.execute("go", "build", "-o", built, module+"cmd/holdfast")
		b.binaries = []string{"Holdfast=" + built}
	}
	for _, binary := range b.binaries {
		b.addHoldfast(binary)
	}
	fmt.Printf("%d cores. Medians of %d runs, with the range, and the ratio to the first figure in the row.\n", runtime.NumCPU(), b.runs)
}

// print ends the table.
func (b *bench) print(columns []*program) {
	fmt.Print(b.table.markdown(columns))
	b.printed, b.table = append(b.printed, b.table...), nil
}

func (b *bench) finish() {
	for _, server := range slices.Backward(b.servers) {
		stopServer(server)
	}
	if b.work != "" {
		removeAll(b.work)
	}
}

// removeAll also removes restored folders that are read-only.
func removeAll(dir string) {
	_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			_ = os.Chmod(path, 0o700)
		}
		return nil
	})
	_ = os.RemoveAll(dir)
}

// outcome is one command's run.
type outcome struct {
	seconds, userSeconds, peakMB float64
	output                       []byte
}

// fields are those of holdfast's results that the comparison reads.
type fields struct {
	URL        string  `json:"url"`
	Contract   string  `json:"contract"`
	Outcome    string  `json:"outcome"`
	Samples    float64 `json:"samples"`
	Gas        float64 `json:"gas"`
	ProofGas   float64 `json:"proof_gas"`
	Downloaded float64 `json:"downloaded_bytes"`
	Repacked   float64 `json:"repacked_bytes"`
}

func (o outcome) fields() (f fields) {
	err := json.Unmarshal(o.output, &f)
	must.Hold(err == nil, "read %q: %v", o.output, err)
	return f
}

func (b *bench) command(name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(b.ctx, name, args...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool {
		family, _, _ := strings.Cut(v, "_")
		return slices.Contains([]string{"HOLDFAST", "RESTIC", "KOPIA", "AWS"}, family)
	})
	cmd.Env = append(cmd.Env, "RESTIC_PASSWORD=compare", "KOPIA_PASSWORD=compare", "KOPIA_CHECK_FOR_UPDATES=false",
		"AWS_ACCESS_KEY_ID="+accessKey, "AWS_SECRET_ACCESS_KEY="+secretKey, "AWS_DEFAULT_REGION=us-east-1")
	cmd.Env = append(cmd.Env, b.environment...)
	return cmd
}

// execute first writes out what earlier commands left in the page cache, so that none pays for another.
func (b *bench) execute(name string, args ...string) outcome {
	must.Do(b.command("sync").Run())
	cmd := b.command(name, args...)
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	began := time.Now()
	err := cmd.Run()
	must.Hold(err == nil, "%s: %v\n%s%s", cmd, err, &stdout, &stderr)
	return outcome{time.Since(began).Seconds(), cmd.ProcessState.UserTime().Seconds(), peakOfEnded(cmd.ProcessState), stdout.Bytes()}
}

// flush gives the time that it takes until all that was written is on the disk.
func (b *bench) flush() float64 {
	began := time.Now()
	must.Do(b.command("sync", "--file-system", b.work).Run())
	return time.Since(began).Seconds()
}

func (b *bench) serve(binary string, args ...string) (*exec.Cmd, string) {
	cmd := b.command(binary, append([]string{"--json", "--log-level", "error"}, args...)...)
	cmd.Stderr = os.Stderr
	stdout := must.Get(cmd.StdoutPipe())
	must.Do(cmd.Start())
	b.servers = append(b.servers, cmd)
	ready := must.Get(bufio.NewReader(stdout).ReadBytes('\n'))
	return cmd, outcome{output: ready}.fields().URL
}

func stopServer(server *exec.Cmd) {
	if server.ProcessState == nil {
		_ = server.Process.Signal(syscall.SIGTERM)
		_ = server.Wait()
	}
}

func (b *bench) sizeOf(dir string) (files int, sizeMB float64) {
	must.Do(filepath.Walk(dir, func(path string, info fs.FileInfo, err error) error {
		if errors.Is(err, fs.ErrNotExist) && path != dir {
			return nil // A provider's temporary file has gone since it was listed.
		}
		if err == nil && info.Mode().IsRegular() {
			files, sizeMB = files+1, sizeMB+float64(info.Size())/1e6
		}
		return err
	}))
	return files, sizeMB
}

// warmTree names the tree, and reads it into the page cache for whichever program goes first.
func (b *bench) warmTree() string {
	tree := must.Get(filepath.Abs(cmp.Or(b.tree, strings.TrimSpace(string(b.execute("go", "env", "GOROOT").output)))))
	b.warm(tree)
	return tree
}

func (b *bench) warm(dir string) { b.execute("find", dir, "-type", "f", "-exec", "cksum", "{}", "+") }

func (b *bench) randomFile(size int64) string {
	file := must.Get(os.Create(b.newPath()))
	var seed [32]byte
	_, _ = rand.Read(seed[:]) // never fails
	_, err := io.CopyN(file, mathrand.NewChaCha8(seed), size)
	must.Do(cmp.Or(err, file.Close()))
	return file.Name()
}
