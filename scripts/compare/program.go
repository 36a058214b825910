package main

import (
	"crypto/rand"
	"path/filepath"
	"slices"
	"strings"
)

type kind int

const (
	holdfast kind = iota
	restic
	kopia
)

// program is one column of the results: restic, kopia, or a holdfast binary with a chain of its own.
type program struct {
	name, path    string
	kind          kind
	rpc, contract string
}

// addHoldfast takes NAME=PATH, or a path that is its own name.
func (b *bench) addHoldfast(argument string) {
	name, path, named := strings.Cut(argument, "=")
	if !named {
		path = name
	}
	p, dir := &program{name: name, path: path}, b.newPath()
	_, p.rpc = b.serve(path, "devnet", "--home", filepath.Join(dir, "home"), "--listen", "0", "--data", filepath.Join(dir, "chain"))
	p.contract = b.execute(path, "--json", "--home", filepath.Join(dir, "deployer"), "deploy", "--rpc", p.rpc).fields().Contract
	b.programs, b.holdfasts = append(b.programs, p), append(b.holdfasts, p)
}

func (b *bench) addRestic() {
	version := strings.Fields(string(b.execute(b.restic, "version").output))
	b.programs = append(b.programs, &program{name: strings.Join(version[:min(2, len(version))], " "), path: b.restic, kind: restic})
}

func (b *bench) addKopia() {
	version, _, _ := strings.Cut(strings.TrimSpace(string(b.execute(b.kopia, "--version").output)), " ")
	b.programs = append(b.programs, &program{name: "kopia " + version, path: b.kopia, kind: kopia})
}

func (b *bench) without(k kind) []*program {
	return slices.DeleteFunc(slices.Clone(b.programs), func(p *program) bool { return p.kind == k })
}

// column is the same program under a heading of its own.
func (p *program) column(holds string) *program {
	other := *p
	other.name += ", " + holds
	return &other
}

func (b *bench) newPath() string { return filepath.Join(b.work, rand.Text()) }
