package e2e

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const module = "github.com/holdfast-audit/holdfast/"

// layers lists the packages from the top down. Each stands for those under its folder too.
// A package imports only from its own folder and from lower layers, so no role imports another.
var layers = [][]string{
	{"cmd", "scripts", "examples"},
	{"internal/doctor"},
	{"internal/local", "internal/operator", "internal/watch"},
	{"internal/checkup", "internal/deal", "internal/home", "internal/archive", "internal/mount", "internal/report"},
	{"inplace"},
	{"vault", "provider", "auditor", "hardhat-free-devnet"},
	{"internal/note"},
	{"internal/loss", "internal/packstore"},
	{"internal/replica", "internal/mend", "internal/objectlist", "internal/blobindex", "internal/notify"},
	{"internal/rounds", "internal/journal", "internal/catalog", "internal/grant", "internal/health", "internal/history"},
	{"internal/locate", "internal/huffman"},
	{"internal/api", "internal/vaultid", "internal/cache"},
	{"internal/objectpack", "internal/profile", "internal/lock", "internal/packlist"},
	{"anchor", "storage", "internal/source"},
	{"audit"},
	{"bindings"},
	{"anchor/internal/node", "anchor/internal/logbook", "anchor/internal/probe", "anchor/internal/contract1", "anchor/internal/escrow"},
	{"internal/folder", "internal/keyfile", "internal/schedule", "internal/statefile", "internal/storedir"},
	{"internal/textfile", "internal/subprocess", "internal/s3client"},
	{"internal/display", "internal/durable", "internal/units"},
	{"internal/runas", "internal/retry", "internal/secret", "internal/pipeline", "internal/parallel", "internal/proxylimit", "internal/storemark", "internal/solc", "internal/retention"},
	{"internal/fault", "internal/lru", "internal/sumtree", "internal/directio"},
}

// placeOf searches from the bottom up, since a package may be listed beneath the folder that holds it.
func placeOf(pkg string) (layer int, folder string) {
	for layer, folders := range slices.Backward(layers) {
		if at := slices.IndexFunc(folders, func(folder string) bool { return strings.HasPrefix(pkg+"/", folder+"/") }); at >= 0 {
			return layer, folders[at]
		}
	}
	return -1, ""
}

func mayImport(from, to string) bool {
	fromLayer, fromFolder := placeOf(from)
	toLayer, toFolder := placeOf(to)
	return fromLayer >= 0 && (fromFolder == toFolder || fromLayer < toLayer)
}

func isForTests(pkg string) bool {
	return strings.HasPrefix(pkg, "internal/test/")
}

func TestImportsPointDown(t *testing.T) {
	t.Parallel()
	for _, wrong := range [][2]string{
		{"vault", "provider"}, {"audit", "anchor"}, {"cmd/holdfast", "internal/test/rig/testtool"}, {"unlisted", "audit"},
		{"anchor/internal/node", "bindings"}, {"anchor/internal/node", "audit"},
	} {
		equal(t, wrong[0]+" may import "+wrong[1], mayImport(wrong[0], wrong[1]), false)
	}
	root, checked, imports := testtool.Root(t), 0, map[string][]string{}
	must(t, filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		} else if entry.IsDir() && name != root && (entry.Name()[0] == '.' || entry.Name() == "node_modules") {
			return fs.SkipDir
		}
		source := filepath.ToSlash(strings.TrimPrefix(name, root+string(filepath.Separator)))
		if path.Ext(source) != ".go" || strings.HasSuffix(source, "_test.go") || isForTests(path.Dir(source)) {
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			if imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module); ours {
				imports[path.Dir(source)] = append(imports[path.Dir(source)], imported)
				if checked++; !mayImport(path.Dir(source), imported) {
					t.Errorf("%s imports %s, which is not in a lower layer; a new package needs its place in layers", source, imported)
				}
			}
		}
		return nil
	}))
	between(t, "the imports that were checked", int64(checked), 100, 1e6)
	equal(t, "the command line reaches the catalog", reaches(imports, "cmd/holdfast", "internal/catalog"), true)
	// A kind of vault that has no catalog must be able to use these.
	for _, pkg := range []string{"internal/replica", "internal/packstore"} {
		equal(t, pkg+" reaches the catalog", reaches(imports, pkg, "internal/catalog"), false)
	}
}

// reaches reports whether one package imports another, directly or through others.
func reaches(imports map[string][]string, from, to string) bool {
	found := []string{from}
	for i := 0; i < len(found); i++ {
		for _, pkg := range imports[found[i]] {
			if !slices.Contains(found, pkg) {
				found = append(found, pkg)
			}
		}
	}
	return slices.Contains(found, to)
}
