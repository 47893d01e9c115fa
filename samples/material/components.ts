import {
  Alignment,
  Arrangement,
  Column,
  type Content,
  FlowRow,
  Modifier,
  mutableStateOf,
  Role,
  Row,
  remember,
  rememberScrollState,
  Spacer,
} from "compose-elements";
import {
  Button,
  ButtonDefaults,
  Card,
  CircularProgressIndicator,
  HorizontalDivider,
  Icon,
  IconButton,
  Icons,
  MaterialTheme,
  OutlinedButton,
  Slider,
  Switch,
  Tab,
  TabRow,
  Text,
  TextButton,
  TextField,
} from "compose-elements/material";
import type { Sample } from "../sample.js";

const TABS = ["Controls", "Icons", "Type"];

function named(name: string): Modifier {
  return Modifier.semantics((it) => {
    it.contentDescription = name;
  });
}

function Line(modifier: Modifier, content: Content) {
  const horizontalArrangement = Arrangement.spacedBy(16);
  Row({ modifier, horizontalArrangement, verticalAlignment: Alignment.CenterVertically }, content);
}

function Controls() {
  const isOn = remember(() => mutableStateOf(true));
  const guests = remember(() => mutableStateOf(2));
  const isLiked = remember(() => mutableStateOf(false));
  const name = remember(() => mutableStateOf(""));
  const enabled = isOn.value;
  const setGuests = (count: number) => {
    guests.value = Math.min(Math.max(count, 0), 8);
  };

  const toggle = Modifier.toggleable(enabled, { role: Role.Switch, indication: null }, (value) => {
    isOn.value = value;
  });
  Line(toggle, () => {
    Text("Take bookings", Modifier.weight(1), { style: MaterialTheme.typography.titleMedium });
    Switch(enabled, null);
  });
  HorizontalDivider();
  TextField(
    name.value,
    (text) => {
      name.value = text;
    },
    {
      modifier: Modifier.fillMaxWidth(),
      enabled,
      singleLine: true,
      isError: name.value.length > 20,
      label: () => Text("Name"),
      placeholder: () => Text("Who is the table for?"),
      leadingIcon: () => Icon(Icons.Filled.Person, null),
      supportingText: () => Text(`${name.value.length} of 20 letters`),
    },
  );
  Card(() => {
    Line(Modifier.padding(16), () => {
      CircularProgressIndicator(() => guests.value / 8, named("Seats taken"));
      Text(`Guests: ${guests.value}`, Modifier.weight(1));
      const toggleLike = () => {
        isLiked.value = !isLiked.value;
      };
      IconButton(toggleLike, { enabled }, () => {
        if (isLiked.value) Icon(Icons.Filled.Favorite, "Remove from favourites");
        else Icon(Icons.Filled.FavoriteBorder, "Add to favourites");
      });
    });
  });
  Slider(guests.value, setGuests, named("Guests"), { enabled, valueRange: [0, 8], steps: 7 });
  FlowRow({ horizontalArrangement: Arrangement.spacedBy(8) }, () => {
    Button(
      () => setGuests(guests.value + 1),
      { enabled },
      () => {
        Icon(Icons.Filled.Add, null, Modifier.size(ButtonDefaults.IconSize));
        Spacer(Modifier.width(ButtonDefaults.IconSpacing));
        Text("Add");
      },
    );
    OutlinedButton(
      () => setGuests(guests.value - 1),
      { enabled },
      () => Text("Remove"),
    );
    TextButton(
      () => setGuests(0),
      { enabled },
      () => Text("Clear"),
    );
  });
  Line(Modifier, () => {
    CircularProgressIndicator(named("Looking for a table"));
    Text("Looking for a table", { style: MaterialTheme.typography.bodyMedium });
  });
}

function AllIcons() {
  FlowRow(() => {
    for (const [name, icon] of Object.entries(Icons.Filled)) Icon(icon, name, Modifier.padding(12));
  });
}

function TypeScale() {
  for (const size of ["display", "headline", "title", "body", "label"] as const) {
    for (const step of ["Large", "Medium", "Small"] as const) {
      Text(size + step, { style: MaterialTheme.typography[`${size}${step}`] });
    }
  }
}

export const sample: Sample = {
  title: "Material components",
  description: "The whole Material set, with its ripple, hover, focus and disabled states.",
  content() {
    const selected = remember(() => mutableStateOf(0));
    Column({ horizontalAlignment: Alignment.CenterHorizontally }, () => {
      TabRow(selected.value, () => {
        for (const [index, title] of TABS.entries()) {
          const select = () => {
            selected.value = index;
          };
          Tab(index === selected.value, select, { text: () => Text(title) });
        }
      });
      const page = Modifier.verticalScroll(rememberScrollState()).widthIn({ max: 520 }).padding(20);
      const verticalArrangement = Arrangement.spacedBy(16);
      Column(
        { modifier: page, verticalArrangement },
        [Controls, AllIcons, TypeScale][selected.value],
      );
    });
  },
};
