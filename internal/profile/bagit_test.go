package profile

import (
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/holdfast-audit/holdfast/internal/source"
)

const payload = "payload"

var payloadMD5 = fmt.Sprintf("%x", md5.Sum([]byte(payload)))

func expectChecked(t *testing.T, what string, bag objects, name string) {
	t.Helper()
	p, flaws := bag.prepare(t, BagIt)
	if err := verdict(p, name, payload, 3); len(flaws) > 0 || err != nil || !isDamage(verdict(p, name, "payloaD", 3)) {
		t.Errorf("%s: %q is not checked: %v, %+v", what, name, err, flaws)
	}
}

func TestManifestsAsToolsWriteThem(t *testing.T) {
	for what, c := range map[string]struct{ name, manifest string }{
		"two spaces":                {"data/a b", "SUM  data/a b\n"},
		"a tab and no last break":   {"data/a", "SUM\tdata/a"},
		"CRLF and blank lines":      {"data/a", "\r\nSUM data/a\r\n\r\n"},
		"CR alone":                  {"data/a", "# comment\rSUM data/a\r"},
		"a BOM":                     {"data/a", "\ufeffSUM  data/a\r\n"},
		"md5sum's binary mark":      {"data/a", "SUM *data/a\n"},
		"find's dot":                {"data/a", "SUM  ./data/a\n"},
		"backslashes":               {"data/d/a", `SUM  data\d\a`},
		"a backslash in the name":   {`data/d\a`, `SUM  data/d\a`},
		"escaped breaks":            {"data/a\r\nb", "SUM  data/a%0D%0ab\n"},
		"an escaped percent sign":   {"data/100%0A", "SUM  data/100%250A\n"},
		"a bare percent sign":       {"data/100%25", "SUM  data/100%25\n"},
		"a bare one beside a break": {"data/%25\n", "SUM  data/%25%0A\n"},
		"an escape that is none":    {"data/a%20b", "SUM  data/a%20b\n"},
		"NFD on the disk":           {"data/e\u0301", "SUM  data/\u00e9\n"},
		"NFD in the manifest":       {"data/\u00e9", "SUM  data/e\u0301\n"},
		"mixed forms on the disk":   {"data/\u00e9/e\u0301", "SUM  data/\u00e9/\u00e9\n"},
		"a space that ends a name":  {"data/a ", "SUM  data/a \n"},
		"a space after the name":    {"data/a", "SUM  data/a \n"},
		"bytes that are no UTF-8":   {"data/\xe9", "SUM  data/\xe9\n"},
		"md5sum's escapes":          {"data/a\\b\nc", `\SUM  data/a\\b\nc`},
	} {
		expectChecked(t, what, objects{c.name: payload, "manifest-md5.txt": strings.ReplaceAll(c.manifest, "SUM", payloadMD5)}, c.name)
	}
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ToUpper(payloadMD5) + "  data/\u00e9\r\n")
	expectChecked(t, "UTF-16 and capitals", objects{"data/\u00e9": payload, "manifest-md5.txt": wide}, "data/\u00e9")
}

func TestEveryAlgorithm(t *testing.T) {
	data := []byte(payload)
	for algorithm, sum := range map[string]any{
		"sha1": sha1.Sum(data), "sha224": sha256.Sum224(data), "sha256": sha256.Sum256(data), "sha384": sha512.Sum384(data),
		"sha512": sha512.Sum512(data), "SHA-512": sha512.Sum512(data),
	} {
		bag := objects{"data/a": payload, "bag-info.txt": payload, "manifest-blake3.txt": "unknown"}
		bag["manifest-"+algorithm+".txt"], bag["tagmanifest-"+algorithm+".txt"] = fmt.Sprintf("%x  data/a\n", sum), fmt.Sprintf("%x  bag-info.txt\n", sum)
		expectChecked(t, algorithm, bag, "data/a")
		expectChecked(t, algorithm, bag, "bag-info.txt")
		bag["manifest-md5.txt"] = strings.Repeat("0", 32) + "  data/a\n"
		expectChecked(t, algorithm+" before md5", bag, "data/a")
	}
}

func TestNamesThatDifferOnlyInSpellingKeepTheirOwnSums(t *testing.T) {
	for _, names := range [][2]string{{"data/\u00e9", "data/e\u0301"}, {"data/a ", "data/a"}, {`data/d\a`, "data/d/a"}} {
		manifest := fmt.Sprintf("%s  %s\n%x  %s\n", payloadMD5, names[0], md5.Sum(nil), names[1])
		p, flaws := objects{names[0]: payload, names[1]: "", "manifest-md5.txt": manifest}.prepare(t, BagIt)
		if err := errors.Join(verdict(p, names[0], payload, 9), verdict(p, names[1], "", 9)); err != nil || len(flaws) > 0 {
			t.Errorf("%q: %v, %+v", names, err, flaws)
		}
	}
}

func TestFlawsOfABag(t *testing.T) {
	line := payloadMD5 + "  data/a\n"
	for want, bag := range map[string]objects{
		"data/gone\n missing":       {"manifest-md5.txt": line + payloadMD5 + "  data/gone%0A\n", "tagmanifest-md5.txt": payloadMD5 + "  data/gone%0A\n"},
		"../outside missing":        {"manifest-md5.txt": line + payloadMD5 + "  ../outside\n"},
		"manifest-md5.txt corrupt":  {"manifest-md5.txt": "no sum\n" + payloadMD5[2:] + "  data/a\n" + payloadMD5 + "\n" + line},
		"manifest-MD5.txt corrupt":  {"manifest-MD5.txt": line + strings.Repeat("x", longestLine+1)},
		"manifest-sha1.txt corrupt": {"manifest-sha1.txt": "\n", "manifest-md5.txt": line},
		"manifest-*.txt missing":    {"manifest-blake3.txt": line, "tagmanifest-md5.txt": line, "data/manifest-md5.txt": line},
	} {
		bag["data/a"], bag["data/unlisted"] = payload, payload
		p, flaws := bag.prepare(t, BagIt)
		var got []string
		for _, flaw := range flaws {
			got = append(got, flaw.Name+map[bool]string{true: " missing", false: " corrupt"}[flaw.Missing])
		}
		if err := verdict(p, "data/a", payload, 9); !slices.Equal(got, []string{want}) || err != nil || p.Checker("data/unlisted") != nil {
			t.Errorf("got %q and %v, want %q", got, err, want)
		}
	}
}

func TestAManifestThatIsAwayIsNoFlaw(t *testing.T) {
	bag := objects{"manifest-md5.txt": payloadMD5 + "  data/a\n"}
	if flaws, err := bag.seenBy(t, BagIt).Prepare(t.Context(), failing(source.ErrAway), false); len(flaws) > 0 || !errors.Is(err, source.ErrAway) {
		t.Errorf("an outage gave %+v and %v", flaws, err)
	}
	if flaws, err := bag.seenBy(t, BagIt).Prepare(t.Context(), failing(source.ErrAway), true); len(flaws) > 0 || err != nil {
		t.Errorf("a routine scan read the manifest: %+v, %v", flaws, err)
	}
}

func TestAManifestLongerThanOneRead(t *testing.T) {
	bag, manifest := objects{}, strings.Builder{}
	var name string
	for i := 0; manifest.Len() <= manifestStep+4000; i++ {
		name = fmt.Sprintf("data/%0999d", i)
		bag[name] = payload
		manifest.WriteString(payloadMD5 + "  " + name + "\r\n")
	}
	bag["manifest-md5.txt"] = manifest.String()
	expectChecked(t, "the last line", bag, name)
}

// FuzzManifest wants no manifest to pass a file whose sum it does not hold.
func FuzzManifest(f *testing.F) {
	for _, manifest := range []string{payloadMD5 + "  data/a\r\n", "\xff\xfe0\x00", "\ufeff# \n\\" + payloadMD5 + " *./data\\\\a%0A", payloadMD5, payloadMD5 + " *", ""} {
		f.Add(manifest)
	}
	f.Fuzz(func(t *testing.T, manifest string) {
		p, flaws := objects{"data/a": payload, "manifest-md5.txt": manifest}.prepare(t, BagIt)
		digits := strings.ToLower(strings.ReplaceAll(manifest, "\x00", ""))
		if verdict(p, "data/a", payload, 9) == nil && !strings.Contains(digits, payloadMD5[:30]) {
			t.Error("the file passes")
		}
		for i, flaw := range flaws {
			if flaw.Name == "" || flaw.Detail == "" || i > 0 && flaws[i-1].Name >= flaw.Name {
				t.Errorf("the flaws are %+v", flaws)
			}
		}
	})
}
