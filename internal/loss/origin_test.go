package loss

import (
	"testing"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

func TestWhatIsTheSameSource(t *testing.T) {
	first := catalog.Origin{Host: "pi", Machine: "m1", Home: "h1", Path: "/latest", Real: "/snap/1"}
	for what, c := range map[string]struct {
		change func(*catalog.Origin)
		same   bool
	}{
		"a recovered home":             {func(o *catalog.Origin) { o.Home = "h2" }, true},
		"a container's next run":       {func(o *catalog.Origin) { o.Host = "3f2a" }, true},
		"the next snapshot":            {func(o *catalog.Origin) { o.Real = "/snap/2" }, true},
		"the path without its link":    {func(o *catalog.Origin) { o.Path = "/snap/1" }, true},
		"another machine":              {func(o *catalog.Origin) { o.Host, o.Home = "nas", "h2" }, false},
		"another machine of that name": {func(o *catalog.Origin) { o.Machine, o.Home = "m2", "h2" }, false},
		"a clone of the machine":       {func(o *catalog.Origin) { o.Machine = "m2" }, false},
		"another path":                 {func(o *catalog.Origin) { o.Path, o.Real = "/wiki", "/wiki" }, false},
		"a stream":                     {func(o *catalog.Origin) { o.Path, o.Real = "", "" }, false},
	} {
		next := first
		if c.change(&next); SameSource(first, next) != c.same {
			t.Errorf("%s: being the same should be %v", what, c.same)
		}
		if !c.same && Describe(first, next) == Describe(next, first) {
			t.Errorf("%s: both are called %s", what, Describe(first, next))
		}
	}
}
