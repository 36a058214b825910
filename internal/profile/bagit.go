package profile

import (
	"bufio"
	"bytes"
	"context"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"

	"github.com/holdfast-audit/holdfast/internal/source"
)

const (
	manifestStep = 4 << 20
	longestLine  = 4 * source.MaxName
)

// algorithms are those of a bag's manifests, least preferred first. SHA-256 comes last because it costs nothing more.
var algorithms = []struct {
	name string
	size int
	new  func() hash.Hash
}{
	{"md5", md5.Size, md5.New}, {"sha1", sha1.Size, sha1.New}, {"sha224", sha256.Size224, sha256.New224},
	{"sha384", sha512.Size384, sha512.New384}, {"sha512", sha512.Size, sha512.New}, {"sha256", sha256.Size, func() hash.Hash { return nil }},
}

var (
	bagManifest = regexp.MustCompile(`^(?:tag)?manifest-([\w-]+)\.txt$`)
	// RFC 8493 escapes these in a manifest's paths, but many tools leave a percent sign as it is.
	unescapePath   = strings.NewReplacer("%0A", "\n", "%0a", "\n", "%0D", "\r", "%0d", "\r", "%25", "%")
	unescapeBreaks = strings.NewReplacer("%0A", "\n", "%0a", "\n", "%0D", "\r", "%0d", "\r")
	// md5sum and its kin escape a path so, and then begin its line with a backslash.
	unescapeSum = strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\r`, "\r")
)

// bag is a BagIt bag, whose manifests list each file with its checksum.
type bag struct {
	plain
	manifests []source.Info
	// files goes by a hash of each listed name, since there may be millions.
	files map[nameHash]expectation
	// mixed finds by its composed form a name that has both, as when its folder came from another system.
	mixed   map[nameHash]nameHash
	hasData bool
}

type nameHash [12]byte

// expectation is the start of a file's digest, which is enough to tell damage.
type expectation struct {
	// algorithm counts from 1, and is 0 for a file in no manifest.
	algorithm uint8
	digest    [15]byte
}

func hashName(name string) nameHash {
	sum := sha256.Sum256([]byte(name))
	return nameHash(sum[:])
}

func (b *bag) See(info source.Info) {
	b.files[hashName(info.Name)] = expectation{}
	b.hasData = b.hasData || strings.HasPrefix(info.Name, "data/")
	if !norm.NFC.IsNormalString(info.Name) && !norm.NFD.IsNormalString(info.Name) {
		b.mixed[hashName(norm.NFC.String(info.Name))] = hashName(info.Name)
	}
	if strings.HasSuffix(info.Name, ".txt") && bagManifest.MatchString(info.Name) {
		b.manifests = append(b.manifests, info)
	}
}

func (b *bag) Prepare(ctx context.Context, read Read, routine bool) (flaws []Flaw, _ error) {
	if routine {
		return nil, nil
	}
	hasPayload := false
	for _, manifest := range b.manifests {
		name := strings.ReplaceAll(strings.ToLower(bagManifest.FindStringSubmatch(manifest.Name)[1]), "-", "")
		for i := range algorithms {
			if algorithms[i].name != name {
				continue
			}
			hasPayload = hasPayload || !strings.HasPrefix(manifest.Name, "tag")
			content := &objectReader{ctx: ctx, read: read, name: manifest.Name}
			found := b.readManifest(manifest.Name, i, bufio.NewReaderSize(content, int(min(manifest.Size+1, manifestStep))))
			if content.outage != nil {
				return nil, content.outage
			}
			flaws = append(flaws, found...)
		}
	}
	if !hasPayload {
		flaws = append(flaws, Flaw{"manifest-*.txt", true, "the bag has no manifest of a known algorithm, so its files can't be checked"})
	}
	slices.SortStableFunc(flaws, func(x, y Flaw) int { return strings.Compare(x.Name, y.Name) })
	return slices.CompactFunc(flaws, func(x, y Flaw) bool { return x.Name == y.Name }), nil
}

// readManifest notes what the manifest expects of each file, and lists the files that are not there.
func (b *bag) readManifest(manifest string, algorithm int, content io.Reader) (flaws []Flaw) {
	lines := bufio.NewScanner(transform.NewReader(content, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, longestLine)
	lines.Split(splitLines)
	empty := true
	for lines.Scan() {
		line, escaped := strings.CutPrefix(strings.TrimLeft(lines.Text(), " \t"), `\`)
		if line == "" || line[0] == '#' {
			continue
		}
		empty = false
		end := max(0, strings.IndexAny(line, " \t"))
		digest, err := hex.DecodeString(line[:end])
		path := strings.TrimPrefix(strings.TrimPrefix(strings.TrimLeft(line[end:], " \t"), "*"), "./")
		if err != nil || len(digest) != algorithms[algorithm].size || path == "" {
			flaws = append(flaws, Flaw{Name: manifest, Detail: fmt.Sprintf("the line %.40q is not a checksum and a path", line)})
			continue
		}
		if escaped {
			path = unescapeSum.Replace(path)
		}
		if key, found := b.find(path); !found {
			flaws = append(flaws, Flaw{unescapePath.Replace(path), true, manifest + " lists it, but the bag lacks it"})
		} else if int(b.files[key].algorithm) <= algorithm {
			b.files[key] = expectation{uint8(algorithm + 1), [15]byte(digest)}
		}
	}
	if err := lines.Err(); err != nil {
		flaws = append(flaws, Flaw{Name: manifest, Detail: "it can't be read as a manifest: " + err.Error()})
	} else if empty && b.hasData && !strings.HasPrefix(manifest, "tag") {
		flaws = append(flaws, Flaw{Name: manifest, Detail: "it lists no file, though the bag has some"})
	}
	return flaws
}

// find tries the spellings that a path may have got from the bag's tool, or from a move between file systems.
func (b *bag) find(path string) (key nameHash, found bool) {
	for _, spelling := range []func(string) string{
		unescapePath.Replace, unescapeBreaks.Replace, strings.Clone, strings.TrimSpace, func(path string) string { return strings.ReplaceAll(path, `\`, "/") },
	} {
		for _, form := range []func(string) string{strings.Clone, norm.NFC.String, norm.NFD.String} {
			key = hashName(form(spelling(path)))
			if _, found = b.files[key]; found {
				return key, true
			}
		}
		if key, found = b.mixed[hashName(norm.NFC.String(spelling(path)))]; found {
			return key, true
		}
	}
	return key, false
}

// splitLines ends a line at CR as well as at LF.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, _ error) {
	if end := bytes.IndexAny(data, "\r\n"); end >= 0 {
		return end + 1, data[:end], nil
	} else if atEOF && len(data) > 0 {
		return len(data), data, nil
	}
	return 0, nil, nil
}

func (b *bag) Checker(name string) Checker {
	expected := b.files[hashName(name)]
	if expected.algorithm == 0 {
		return nil
	}
	algorithm := algorithms[expected.algorithm-1]
	return digestChecker{algorithm.new(), expected.digest[:], "its " + algorithm.name + " is not the one in the bag's manifest"}
}

// objectReader reads one object from start to end.
type objectReader struct {
	ctx    context.Context
	read   Read
	name   string
	offset uint64
	outage error
}

func (r *objectReader) Read(p []byte) (int, error) {
	info, err := r.read(r.ctx, r.name, p, r.offset)
	if r.outage = err; err != nil {
		return 0, err
	} else if info.Kind != source.File {
		return 0, errors.New(info.Problem)
	}
	n := min(uint64(len(p)), info.Size-min(r.offset, info.Size))
	if r.offset += n; r.offset >= info.Size {
		return int(n), io.EOF
	}
	return int(n), nil
}
