package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestRemediesAreWordedAsCommands(t *testing.T) {
	t.Parallel()
	err := errors.Join(fmt.Errorf("put: %w", fault.Integrityf("a pack is damaged; %w, or %w", fault.Repair, fault.ForceRemoval)),
		fmt.Errorf("p is a pipe; %w", fault.PutStream.For("p")), fault.AddAuditor, fault.Repair)
	want := "put: a pack is damaged; run holdfast repair, or give --force\np is a pipe; store what it carries with holdfast put - --name NAME < p\n" +
		"its owner can allow it with `holdfast auditor add`\nrun holdfast repair"
	if got := explain(err); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEveryRemedyHasAWordingOfItsOwn(t *testing.T) {
	t.Parallel()
	declared := stringsIn(t, filepath.Join(testtool.Root(t), "internal", "fault", "remedy.go"), func(ast.Node) bool { return true })
	if len(declared) != len(remedies) {
		t.Errorf("%d remedies are declared, and %d worded", len(declared), len(remedies))
	}
	for remedy := range remedies {
		for other, wording := range remedies {
			if strings.Contains(wording, string(remedy)) || other != remedy && strings.Contains(string(other), string(remedy)) {
				t.Errorf("%q would also be replaced within %q or its wording", remedy, other)
			}
		}
	}
}

var commandLineWords = regexp.MustCompile("(^|[ `(])--[a-z]|[`;,] ?(run )?holdfast [a-z]")

func TestLibrariesNameNoFlagOrCommandInErrors(t *testing.T) {
	t.Parallel()
	for _, wrong := range []string{"give --force", "it is damaged; run holdfast repair", "see `holdfast ls`"} {
		if !commandLineWords.MatchString(wrong) {
			t.Fatalf("%q would pass", wrong)
		}
	}
	root, checked := testtool.Root(t), 0
	err := filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		relative, _ := filepath.Rel(root, name)
		if entry.IsDir() && slices.Contains([]string{"cmd", "scripts", "tools", "internal/test", ".git"}, filepath.ToSlash(relative)) {
			return fs.SkipDir
		}
		if entry.IsDir() || filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		for _, text := range stringsIn(t, name, makesError) {
			if checked++; commandLineWords.MatchString(text) {
				t.Errorf("%s: %q should wrap a fault.Remedy", name, text)
			}
		}
		return nil
	})
	if err != nil || checked < 100 {
		t.Fatalf("checked %d texts: %v", checked, err)
	}
}

// makesError leaves out a provider's refusals, which reach owners of any release as bare text.
func makesError(node ast.Node) bool {
	if call, ok := node.(*ast.CallExpr); ok {
		if function, ok := call.Fun.(*ast.SelectorExpr); ok {
			pkg := fmt.Sprint(function.X)
			return pkg == "fault" || pkg == "errors" || pkg == "fmt" && function.Sel.Name == "Errorf"
		}
	}
	return false
}

// stringsIn returns a file's string literals that lie under a wanted node.
func stringsIn(t *testing.T, name string, wanted func(ast.Node) bool) (texts []string) {
	file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(file, func(node ast.Node) bool {
		if node == nil || !wanted(node) {
			return true
		}
		for inner := range ast.Preorder(node) {
			if literal, ok := inner.(*ast.BasicLit); ok && literal.Kind == token.STRING {
				text, _ := strconv.Unquote(literal.Value)
				texts = append(texts, text)
			}
		}
		return false
	})
	return texts
}
