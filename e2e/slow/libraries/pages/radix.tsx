import * as Radix from '@radix-ui/themes';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const COLORS = {
  primary: {},
  secondary: { 'data-accent-color': 'secondary' },
  ...Object.fromEntries(
    ['gray', 'red', 'green', 'amber', 'blue'].map((color) => [color, { color }]),
  ),
};

const Colored = ({ name, ...props }) => (
  <Radix.Flex gap="2" align="center" wrap="wrap">
    {['solid', 'soft', 'surface', 'outline'].map((variant) => (
      <Radix.Button key={variant} variant={variant} {...props}>{`${name} ${variant}`}</Radix.Button>
    ))}
    {['solid', 'soft'].map((variant) => (
      <Radix.Badge
        key={variant}
        variant={variant}
        {...props}
      >{`${name} ${variant} badge`}</Radix.Badge>
    ))}
    <Radix.Link href="#" {...props}>{`${name} link`}</Radix.Link>
    <Radix.Code {...props}>{`${name} code`}</Radix.Code>
    <Radix.Button variant="ghost" {...props}>{`${name} ghost`}</Radix.Button>
  </Radix.Flex>
);

const page = (
  <Radix.Theme>
    <Radix.Flex direction="column" gap="3" p="4">
      <Radix.Heading>Heading</Radix.Heading>
      <Radix.Tabs.Root defaultValue="first">
        <Radix.Tabs.List>
          <Radix.Tabs.Trigger value="first">Active tab</Radix.Tabs.Trigger>
          <Radix.Tabs.Trigger value="second">Idle tab</Radix.Tabs.Trigger>
        </Radix.Tabs.List>
      </Radix.Tabs.Root>
      {Object.entries(COLORS).map(([name, props]) => (
        <Radix.Card key={name}>
          <Colored name={name} {...props} />
        </Radix.Card>
      ))}
      <Radix.TextField.Root placeholder="Placeholder" />
      <Radix.Callout.Root>
        <Radix.Callout.Text>Callout</Radix.Callout.Text>
      </Radix.Callout.Root>
      <Radix.Flex gap="3" align="center">
        <Radix.Checkbox defaultChecked />
        <Radix.Switch defaultChecked />
        <Radix.Text color="gray">Grey text</Radix.Text>
      </Radix.Flex>
    </Radix.Flex>
  </Radix.Theme>
);

flushSync(() => createRoot(document.getElementById('sample')).render(page));
